import { getTableColumns, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Executor } from "./client";
import { inSlices } from "./helpers";
import { preparedSql } from "./prepared";

type Insert = (executor: Executor, rows: readonly Record<string, unknown>[]) => Promise<unknown>;

function insertInto(table: PgTable): Insert {
  const fields = Object.entries<PgColumn>(getTableColumns(table))
    .filter(([, column]) => !column.generatedIdentity)
    .map(([key, column]) => ({ key, column, name: toSnakeCase(key) }));
  const names = sql.join(
    fields.map(({ name }) => sql.identifier(name)),
    sql`, `,
  );
  const statement = preparedSql(sql`
    insert into ${table} (${names})
    select ${names} from jsonb_populate_recordset(null::${table}, ${sql.placeholder("rows")}::jsonb)`);

  function recordOf(row: Record<string, unknown>): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    for (const { key, column, name } of fields) {
      const value = row[key] ?? column.default ?? null;
      record[name] = value === null || column.dataType === "json" ? value : column.mapToDriverValue(value);
    }
    return record;
  }
  return (executor, rows) => statement(executor, { rows: JSON.stringify(rows.map(recordOf)) });
}

const inserts = new Map<PgTable, Insert>();

/**
 * Inserts rows, in order, as one JSON value to a prepared statement: several times cheaper than drizzle's `insert`,
 * which builds a parameter for every cell. The table's defaults must be plain values or identities.
 */
export async function insertRows<Table extends PgTable>(
  executor: Executor,
  table: Table,
  rows: readonly Table["$inferInsert"][],
): Promise<void> {
  const insert = inserts.get(table) ?? insertInto(table);
  inserts.set(table, insert);
  await inSlices(rows, (slice) => insert(executor, slice));
}
