import { and, eq, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { settlementRequests as requests, settlementRuns } from "@/db/schema/settlement";
import { audit } from "@/lib/audit/record";
import { formatDay } from "@/lib/i18n/format";
import { defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { type Fault, attempt } from "@/lib/market/fault";
import { notify } from "@/lib/notifications/notify";
import { settlementDayHref } from "@/lib/routes";
import { marketNow } from "@/lib/runtime/clock";
import { SYSTEM } from "@/lib/verbs/actor";
import { transact } from "@/lib/verbs/verb";
import type { Job } from "@/lib/worker/queue";
import { SETTLEMENT_JOB_KIND, type SettlementPayload } from "./queue-runs";
import { daySubject } from "./runs";
import { type RunRequest, settleDay } from "./settle-day";

const PROGRESS_EVERY_MS = 200;

const m = defineMessages({
  stopped: ["La liquidación del {day} se ha detenido. {why}", "The run of {day} has stopped. {why}"],
});

/** On a connection of its own, since nothing of the run can be seen until it is whole. */
function progressOf({ id }: RunRequest): (periodsDone: number) => Promise<void> {
  let reportedAt = performance.now();
  return async (periodsDone) => {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    await db().update(requests).set({ periodsDone }).where(eq(requests.id, id));
  };
}

/** One transaction on one snapshot: a killed worker leaves nothing, and a load under way is not half seen. */
function publish(request: RunRequest): Promise<void> {
  return db().transaction(
    async (tx) => {
      if ((await tx.$count(settlementRuns, eq(settlementRuns.requestId, request.id))) > 0) return;
      await settleDay({ tx, now: await marketNow(tx), actor: SYSTEM }, request, progressOf(request));
    },
    { isolationLevel: "repeatable read" },
  );
}

function stop({ id, day }: RunRequest, faults: Fault[]): Promise<void> {
  return transact(SYSTEM, async (work) => {
    await work.tx.update(requests).set({ stoppedBy: faults }).where(eq(requests.id, id));
    const text = fill(m.stopped, { day: formatDay(day), why: joinTexts(faults.map((each) => each.message)) });
    await audit(work, { action: "settlement.stop", subject: daySubject(day), summary: text });
    await notify(work, { to: "operators", topic: "settlement", text, href: settlementDayHref(day) });
  });
}

export const settlementJob: Job<SettlementPayload> = {
  kind: SETTLEMENT_JOB_KIND,
  // Never given up in practice: its request would otherwise wait for ever.
  maxAttempts: 1000,
  async run({ requestId }) {
    const [request] = await db()
      .update(requests)
      .set({ periodsDone: 0 })
      .where(and(eq(requests.id, requestId), isNull(requests.stoppedBy)))
      .returning();
    if (!request) return;
    const outcome = await attempt(() => publish(request));
    if (outcome.ok) await db().delete(requests).where(eq(requests.id, requestId));
    else await stop(request, outcome.faults);
  },
};
