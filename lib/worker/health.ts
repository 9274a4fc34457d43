import { lt, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { workerHeartbeats } from "@/db/schema/market";
import type { Instant } from "@/lib/market/periods";
import { deadlinesIn } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { duePeriods } from "./due-periods";

export const HEARTBEAT_MS = 3000;
const SILENT_AFTER_MS = 30_000;

export interface WorkerHealth {
  /** Since any worker was last heard from; `null` if none ever was. */
  quietForMs: number | null;
  silent: boolean;
  /** The oldest period that is due and has no result, and for how long it has been due. */
  overdue: Instant | null;
  lagMs: number;
}

export async function recordHeartbeat(workerId: string): Promise<void> {
  const seen = { seenAt: sql`clock_timestamp()` };
  await db()
    .insert(workerHeartbeats)
    .values({ workerId, ...seen })
    .onConflictDoUpdate({ target: workerHeartbeats.workerId, set: seen });
  await db()
    .delete(workerHeartbeats)
    .where(lt(workerHeartbeats.seenAt, sql`clock_timestamp() - interval '1 day'`));
}

/** Public: it names nobody. */
export async function workerHealth(): Promise<WorkerHealth> {
  const quiet = sql<
    number | null
  >`(extract(epoch from clock_timestamp() - max(${workerHeartbeats.seenAt})) * 1000)::float8`;
  const [[heard], [overdue], history] = await Promise.all([
    db().select({ quiet }).from(workerHeartbeats),
    duePeriods(),
    parameterHistory(),
  ]);
  const quietForMs = typeof heard?.quiet === "number" ? Math.max(0, Math.round(heard.quiet)) : null;
  return {
    quietForMs,
    silent: quietForMs === null || quietForMs > SILENT_AFTER_MS,
    overdue: overdue ?? null,
    lagMs: overdue === undefined ? 0 : (await marketNow()) - deadlinesIn(history, overdue).resultsAt,
  };
}
