import { db } from "@/db/client";
import { dataTables } from "@/lib/backup/tables";

/** Each table's row count and a digest of its rows, to show that two databases hold the same. */
export function snapshot() {
  return db().$client.begin(async (tx) => {
    const tables: Record<string, { rows: number; digest: string }> = {};
    for (const table of await dataTables(tx)) {
      [tables[table]] = await tx`
        select count(*)::int as rows, md5(string_agg(line, '' order by line)) as digest
        from (select to_jsonb(stored.*)::text as line from ${tx(table)} stored) lines`;
    }
    return tables;
  });
}
