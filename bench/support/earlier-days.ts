import { db } from "@/db/client";

/** A column's value `days` days earlier: instants go back, and keys get values of their own. */
function earlier({ name, type }: { name: string; type: string }): string {
  if (type.startsWith("timestamp")) return `"${name}" - days * interval '24 hours'`;
  if (type === "uuid") return `md5("${name}"::text || days)::uuid`;
  return ["id", "sequence", "result_id", "offer_id"].includes(name) ? `"${name}" - days * 1000000` : `"${name}"`;
}

/** Copies the day that the verbs stored to each of the days before it. */
export async function copyToEarlierDays(tables: string[], dayCount: number): Promise<void> {
  const copies = tables.map((table) =>
    db().$client.begin(async (tx) => {
      await tx`set local session_replication_role = replica`;
      const columns = await tx`
        select column_name as name, data_type as type from information_schema.columns
        where table_name = ${table} and table_schema = current_schema() order by ordinal_position`;
      await tx.unsafe(`
        insert into ${table} select copy.* from generate_series(${dayCount}, 1, -1) days,
        lateral (select ${columns.map(earlier).join(", ")} from ${table} offset 0) copy`);
    }),
  );
  await Promise.all(copies);
}
