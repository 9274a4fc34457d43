import { isDeepStrictEqual } from "node:util";
import { keyBy } from "@/lib/collections";

export interface Change<Row> {
  /** `null` for a new row. */
  before: Row | null;
  after: Row;
}

/** What a batch of rows does to those stored. A repeat of a batch has no changes. */
export interface Changes<Row> {
  changes: Change<Row>[];
  unchanged: number;
}

/** A field left `undefined` keeps its stored value. Of incoming rows with one key, the last counts. */
export function compareRows<Row extends object>(
  stored: readonly Row[],
  incoming: readonly Row[],
  keyOf: (row: Row) => string | number,
): Changes<Row> {
  const known = keyBy(stored, keyOf);
  const rows = keyBy(incoming, keyOf);
  const changes: Change<Row>[] = [];
  for (const [key, row] of rows) {
    const before = known.get(key) ?? null;
    const given = Object.entries(row).filter(([, value]) => value !== undefined);
    const after = { ...before, ...Object.fromEntries(given) } as Row;
    if (!isDeepStrictEqual(before, after)) changes.push({ before, after });
  }
  return { changes, unchanged: rows.size - changes.length };
}
