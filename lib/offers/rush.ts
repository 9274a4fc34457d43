import { setTimeout as sleep } from "node:timers/promises";
import DataLoader from "dataloader";
import { db } from "@/db/client";
import { log } from "@/lib/runtime/log";
import { type Receipt, type SignedSubmission, takeSubmissions } from "./take-submissions";

const MOST_IN_A_GROUP = 100;
/** Short, so that the server reads one group while the database stores another, and a stalled one costs nobody a gate. */
const LONGEST_WAIT_MS = 25;

/** `null` when nothing was stored, so that each can safely be tried alone. A failed commit leaves that unknown. */
async function takeGroup(group: readonly SignedSubmission[]): Promise<(Receipt | null)[]> {
  let committing = false;
  try {
    return await db().transaction(async (tx) => {
      // A group waits for no unit: one participant's long import would hold up its rivals.
      const receipts = await takeSubmissions(tx, group, "fail");
      committing = true;
      return receipts;
    });
  } catch (error) {
    if (committing) throw error;
    log.debug({ err: error, count: group.length }, "submissions will be taken one by one");
    return group.map(() => null);
  }
}

let underWay: Promise<unknown> = Promise.resolve();

/**
 * In a gate rush a transaction costs more than its offers. Small submissions that arrive while one group is being
 * stored therefore share the next transaction. One that arrives to a quiet server waits for nothing.
 */
export const rush = new DataLoader<SignedSubmission, Receipt | null>(
  (group) => {
    const taken = takeGroup(group);
    underWay = taken.catch(() => {});
    return taken;
  },
  {
    cache: false,
    maxBatchSize: MOST_IN_A_GROUP,
    batchScheduleFn: (start) => void Promise.race([underWay, sleep(LONGEST_WAIT_MS, null, { ref: false })]).then(start),
  },
);
