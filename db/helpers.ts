import { type Column, type SQL, and, gt, gte, lt, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { Instant, Span } from "@/lib/market/periods";

const ROWS_PER_STATEMENT = 1000;

/** Writes rows a slice at a time, since a statement takes at most 65,535 values. With no rows it writes nothing. */
export async function inSlices<Row>(
  rows: readonly Row[],
  write: (slice: Row[]) => PromiseLike<unknown>,
): Promise<void> {
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT)
    await write(rows.slice(start, start + ROWS_PER_STATEMENT));
}

/** The `set` of an upsert that takes these fields from the new row. */
export function fromNewRow<Field extends string>(...fields: Field[]): Record<Field, SQL> {
  const entries = fields.map((field) => [field, sql`excluded.${sql.identifier(toSnakeCase(field))}`]);
  return Object.fromEntries(entries) as Record<Field, SQL>;
}

export type SqlSpan = Record<keyof Span, Instant | SQL>;

export function within(column: Column, { startsAt, endsAt }: SqlSpan): SQL | undefined {
  return and(gte(column, startsAt), lt(column, endsAt));
}

export function overlapping(table: { startsAt: Column; endsAt: Column }, span: SqlSpan): SQL | undefined {
  return and(lt(table.startsAt, span.endsAt), gt(table.endsAt, span.startsAt));
}

/** The row of a statement that always gives one. */
export function only<Row>([row]: readonly Row[]): Row {
  if (row === undefined) throw new Error("Expected a row");
  return row;
}
