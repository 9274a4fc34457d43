import { expect } from "@playwright/test";
import postgres from "postgres";
import { liveProcess } from "@/lib/runtime/processes";

export async function expectEnded(pids: number[]) {
  await expect.poll(() => pids.filter(liveProcess)).toEqual([]);
}

/** Stops every writer of a table in the middle of its transaction, so that a fault can be placed exactly there. */
export async function holdWritersOf(databaseUrl: string, table: string) {
  const sql = postgres(databaseUrl, { max: 1 });
  await sql`begin`;
  await sql`lock table ${sql(table)} in share mode`;
  return {
    async untilOneWaits() {
      const waiting = () => sql`select from pg_locks where not granted and relation = ${table}::regclass`;
      await expect.poll(async () => (await waiting()).length, { intervals: [20] }).toBeGreaterThan(0);
    },
    release: () => sql.end(),
  };
}
