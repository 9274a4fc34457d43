import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { toIso } from "@/lib/market/periods";
import { log } from "@/lib/runtime/log";
import { closeDuePeriods } from "./due-periods";
import { HEARTBEAT_MS, recordHeartbeat } from "./health";
import { JOBS } from "./jobs";
import { runNextJob } from "./queue";

const CLEARING_POLL_MS = 250;
const POLL_MS = 1000;

/** Repeats a round until stopped, at once if it says that it has more to do. A failed round is tried again. */
async function lane(
  name: string,
  pauseMs: number,
  signal: AbortSignal,
  round: () => Promise<boolean | void>,
): Promise<void> {
  while (!signal.aborted) {
    let pause = pauseMs;
    try {
      if (await round()) continue;
    } catch (error) {
      log.error({ err: error, lane: name }, "worker round failed");
      pause = Math.max(pauseMs, POLL_MS);
    }
    await sleep(pause, undefined, { signal }).catch(() => undefined);
  }
}

async function publishDue(): Promise<void> {
  const closed = await closeDuePeriods();
  const missed = closed.filter(({ status }) => status === "missed").map(({ periodStart }) => toIso(periodStart));
  if (missed.length > 0) log.warn({ count: missed.length, first: missed[0], last: missed.at(-1) }, "periods missed");
  for (const { periodStart, status, late } of closed) {
    if (status !== "missed") log[late ? "warn" : "info"]({ period: toIso(periodStart), status, late }, "period closed");
  }
}

/** Resolves once `signal` has fired and the work under way has ended. */
export async function runWorker({
  signal,
  everyRound,
}: {
  signal: AbortSignal;
  everyRound?: () => Promise<void>;
}): Promise<void> {
  const workerId = randomUUID();
  await Promise.all([
    lane("clearing", CLEARING_POLL_MS, signal, publishDue),
    lane("heartbeat", HEARTBEAT_MS, signal, () => recordHeartbeat(workerId)),
    ...JOBS.map((job) => lane(job.kind, POLL_MS, signal, () => runNextJob(job))),
    everyRound && lane("extra", POLL_MS, signal, everyRound),
  ]);
}
