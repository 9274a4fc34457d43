import { and, eq, inArray, isNotNull, isNull, ne } from "drizzle-orm";
import { type RunKind, settlementRequests as requests } from "@/db/schema/settlement";
import type { MarketDay } from "@/lib/market/periods";
import type { Work } from "@/lib/verbs/verb";
import { enqueue } from "@/lib/worker/queue";
import { hasOtherChanges } from "./later-changes";
import { runsOfDay } from "./runs";

export const SETTLEMENT_JOB_KIND = "settlement";

export interface SettlementPayload {
  requestId: number;
}

/** One job a day. A new request replaces a day's stopped ones. The caller has authorised. */
export async function queueRuns(
  { tx, actor }: Work,
  days: MarketDay[],
  kind: RunKind,
  reason: string | null,
): Promise<void> {
  await tx.delete(requests).where(and(inArray(requests.day, days), isNotNull(requests.stoppedBy)));
  const queued = await tx
    .insert(requests)
    .values(days.map((day) => ({ day, kind, reason, requestedBy: actor.name })))
    .returning({ requestId: requests.id });
  await enqueue<SettlementPayload>(tx, { kind: SETTLEMENT_JOB_KIND }, queued);
}

/**
 * Brings a decision into a day that is final, or is becoming so. Any other day takes it in with its final run. If other
 * data have changed too, the correction is left to the operator's to-do list, since it needs a reason of its own.
 */
export async function queueCorrection(work: Work, day: MarketDay): Promise<void> {
  // Locked, so that a run still waiting cannot start before the decision is committed.
  const pending = await work.tx
    .select()
    .from(requests)
    .where(and(eq(requests.day, day), ne(requests.kind, "provisional"), isNull(requests.stoppedBy)))
    .for("update");
  if (pending.some((request) => request.periodsDone === null)) return;
  const inForce = (await runsOfDay(work.tx, day)).at(-1);
  const correctable = inForce && inForce.kind !== "provisional" && !(await hasOtherChanges(work.tx, inForce));
  if (pending.length > 0 || correctable) await queueRuns(work, [day], "correction", null);
}
