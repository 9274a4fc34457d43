import type postgres from "postgres";

/** Every table that holds data. The record of migrations is rebuilt by running them. */
export async function dataTables(tx: postgres.TransactionSql): Promise<string[]> {
  const rows = await tx<{ name: string }[]>`
    select tablename as name from pg_tables where schemaname = current_schema() and tablename <> 'migrations' order by 1`;
  return rows.map((row) => row.name);
}
