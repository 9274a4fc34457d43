import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { toIso } from "@/lib/market/periods";
import { workerHealth } from "@/lib/worker/health";
import { marketNow } from "./clock";
import { log } from "./log";

const DATABASE_TIMEOUT_MS = 5_000;
const TOLERATED_LAG_MS = 30_000;

export const healthJson = z.object({
  status: z.enum(["ok", "degraded", "down"]),
  database: z.enum(["ok", "down"]),
  marketTime: z.string().nullable(),
  worker: z
    .object({
      status: z.enum(["ok", "silent", "behind"]),
      lastSeenSeconds: z.number().nullable(),
      lagSeconds: z.number(),
      overduePeriod: z.string().nullable(),
    })
    .nullable(),
});

export type Health = z.infer<typeof healthJson>;

async function askDatabase(): Promise<Health> {
  const [now, { silent, quietForMs, lagMs, overdue }] = await Promise.all([marketNow(), workerHealth()]);
  const status = silent ? "silent" : lagMs > TOLERATED_LAG_MS ? "behind" : "ok";
  return {
    status: status === "ok" ? "ok" : "degraded",
    database: "ok",
    marketTime: toIso(now),
    worker: {
      status,
      lastSeenSeconds: quietForMs === null ? null : quietForMs / 1000,
      lagSeconds: lagMs / 1000,
      overduePeriod: overdue === null ? null : toIso(overdue),
    },
  };
}

/** Public, so it says that the database is down and never why. */
export async function checkHealth(): Promise<Health> {
  const answered = new AbortController();
  const timeout = sleep(DATABASE_TIMEOUT_MS, null, { signal: answered.signal }).then(() => {
    throw new Error("The database did not answer in time");
  });
  try {
    return await Promise.race([askDatabase(), timeout]);
  } catch (error) {
    log.error({ err: error }, "health check failed");
    return { status: "down", database: "down", marketTime: null, worker: null };
  } finally {
    answered.abort();
  }
}
