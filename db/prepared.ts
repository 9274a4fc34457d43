import { type Column, type SQL, sql } from "drizzle-orm";
import { PgDialect } from "drizzle-orm/pg-core";
import { drizzle } from "drizzle-orm/postgres-js";
import type { Sql } from "postgres";
import { toIso } from "@/lib/market/periods";
import type { Executor } from "./client";
import type { SqlSpan } from "./helpers";

interface Statement<Result> {
  execute(values?: Record<string, unknown>): Promise<Result>;
}

const builder: Executor = drizzle.mock({ casing: "snake_case" });

/** Drizzle ties a prepared statement to the client that built it, and has no public way to run it in a transaction. */
function boundTo<Result>(executor: Executor, statement: Statement<Result>): Statement<Result> {
  const { client } = executor._.session as unknown as { client: Sql };
  // Left to itself, the driver prepares no statement that has no parameters.
  const options = { prepare: true, simple: false };
  const unsafe = (text: string, values: never[]): unknown => client.unsafe(text, values, options);
  return Object.create(statement, { client: { value: { unsafe } } }) as Statement<Result>;
}

/**
 * For the queries of a gate rush, where building and planning cost more than running: the SQL is built once, and
 * PostgreSQL plans it once a connection. Values fill the query's `sql.placeholder`s by name.
 */
export function prepared<Result>(
  build: (query: Executor) => { prepare(name: string): Statement<Result> },
): (executor: Executor, values?: object) => Promise<Result> {
  let statement: Statement<Result> | undefined;
  return (executor, values) => boundTo(executor, (statement ??= build(builder).prepare(""))).execute({ ...values });
}

/** The same for hand-written SQL. Rows come as the driver gives them. */
export function preparedSql<Row>(query: SQL): (executor: Executor, values?: object) => Promise<Row[]> {
  return prepared(({ _: { session } }) => ({
    prepare: (name) =>
      session.prepareQuery(
        new PgDialect({ casing: "snake_case" }).sqlToQuery(query),
        undefined,
        name,
        false,
      ) as Statement<Row[]>,
  }));
}

const instantCalled = (name: string): SQL =>
  sql`${sql.param(sql.placeholder(name), { mapToDriverValue: toIso as never })}`;

/** Placeholders for the fields of a `Span`. */
export const GIVEN_SPAN: SqlSpan = { startsAt: instantCalled("startsAt"), endsAt: instantCalled("endsAt") };

/** `inArray` for a placeholder: one statement, however long the list. */
export function inGiven(column: Column, name: string): SQL {
  return sql`${column} = any(${sql.placeholder(name)})`;
}
