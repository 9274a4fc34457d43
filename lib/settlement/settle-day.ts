import { eq, max } from "drizzle-orm";
import { inSlices, only } from "@/db/helpers";
import { auditEntries } from "@/db/schema/audit";
import { type RunKind, type settlementRequests, settlementRuns, statements } from "@/db/schema/settlement";
import { formatPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { Refusal, attempt, fault, refuse, refuseIfAny } from "@/lib/market/fault";
import { periodsOfDay } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import type { Line } from "@/lib/market/settlement/lines";
import { settle, settleProvisionally } from "@/lib/market/settlement/settle";
import { type Summary, addToSummary, emptySummary } from "@/lib/market/settlement/summary";
import type { Work } from "@/lib/verbs/verb";
import { announceRun } from "./announce-run";
import { type LoadedPeriod, loadDayInput } from "./day-input";
import { isEmptyPeriod, noteMissing, nothingMissing, obstaclesOf } from "./missing-data";
import { type Run, runsOfDay } from "./runs";
import { storeLines } from "./store-lines";

export type RunRequest = typeof settlementRequests.$inferSelect;

const m = defineMessages({
  placed: ["{period}: {message}", "{period}: {message}"],
  alreadyFinal: ["El día ya tiene liquidación definitiva.", "The day already has a final run."],
});

/** Another run may have been published since the request was made. */
function kindAfter(previous: Run | undefined, wanted: RunKind): RunKind {
  const final = previous !== undefined && previous.kind !== "provisional";
  if (wanted === "provisional") return final ? refuse("SETTLE-7", m.alreadyFinal) : wanted;
  return final ? "correction" : "final";
}

async function linesOf(period: LoadedPeriod, kind: RunKind): Promise<Line[]> {
  const outcome = await attempt(() => (kind === "provisional" ? settleProvisionally(period) : settle(period)));
  if (!outcome.ok) {
    const place = formatPeriod(period.periodStart);
    throw new Refusal(outcome.faults.map(({ rule, message }) => fault(rule, m.placed, { period: place, message })));
  }
  if (kind !== "provisional" && sum(outcome.value.map((line) => line.amountCents)) !== 0) {
    throw new Error(`${formatPeriod(period.periodStart)} does not add up to zero`);
  }
  return outcome.value;
}

/** Of two workers on one day, the second fails here on the run's number, and its job is tried again. */
async function openRun({ tx, now }: Work, request: RunRequest, previous: Run | undefined): Promise<Run> {
  const seen = only(await tx.select({ id: max(auditEntries.id) }).from(auditEntries));
  const { id: requestId, day, reason, requestedBy } = request;
  const [number, kind] = [(previous?.number ?? 0) + 1, kindAfter(previous, request.kind)];
  const row = { day, number, kind, reason, requestId, requestedBy, publishedAt: now, lastAuditId: seen.id ?? 0 };
  return only(await tx.insert(settlementRuns).values(row).returning());
}

/**
 * Publishes a day's next run in the caller's transaction. It holds one period in memory at a time, and waits on the
 * database between them, which leaves the worker free to publish results. The caller has authorised.
 */
export async function settleDay(
  work: Work,
  request: RunRequest,
  onProgress: (periodsDone: number) => Promise<void>,
): Promise<void> {
  const { tx } = work;
  const previous = (await runsOfDay(tx, request.day)).at(-1);
  const run = await openRun(work, request, previous);
  const input = await loadDayInput(tx, run.day);
  const earlier = previous ? await tx.select().from(statements).where(eq(statements.runId, previous.id)) : [];
  // Whoever had a statement gets the next one too, even if nothing is left on it.
  const summaries = new Map<string, Summary>(earlier.map((each) => [each.participantCode, emptySummary()]));
  const missing = nothingMissing();

  for (const [index, periodStart] of periodsOfDay(run.day).entries()) {
    const period = await input.period(periodStart);
    if (run.kind !== "provisional") noteMissing(missing, input, period);
    // With a price missing the run will stop, but it reads on, to name all that is missing at once.
    if (!isEmptyPeriod(period) && missing.prices.length === 0) {
      for (const line of await storeLines(tx, input, { runId: run.id, periodStart }, await linesOf(period, run.kind))) {
        if (line.participantCode === null) continue;
        summaries.set(line.participantCode, addToSummary(summaries.get(line.participantCode) ?? emptySummary(), line));
      }
    }
    await onProgress(index + 1);
  }
  if (run.kind !== "provisional") refuseIfAny(obstaclesOf(missing));

  const published = [...summaries].map(([participantCode, summary]) => ({ runId: run.id, participantCode, summary }));
  await inSlices(published, (slice) => tx.insert(statements).values(slice));
  await announceRun(work, run, published, earlier);
}
