import { max } from "drizzle-orm";
import { db } from "@/db/client";
import { market } from "@/db/schema/market";
import { results } from "@/db/schema/results";
import { type Instant, PERIOD_MS, periodsIn } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { awaitSubmissions } from "@/lib/offers/gate-lock";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { closePeriod } from "@/lib/results/close-period";
import type { ResultSummary } from "@/lib/results/current-results";
import { markMissed } from "@/lib/results/mark-missed";
import { unwrap } from "@/lib/market/fault";
import { marketNow } from "@/lib/runtime/clock";
import { SYSTEM } from "@/lib/verbs/actor";

/**
 * The periods whose results time has come and that have no result, oldest first. They are closed in that order, so
 * there is never a gap before the latest result.
 */
export async function duePeriods(): Promise<Instant[]> {
  const [history, now, [opening], [latest]] = await Promise.all([
    parameterHistory(),
    marketNow(),
    db().select({ at: market.openedAt }).from(market),
    db()
      .select({ periodStart: max(results.periodStart) })
      .from(results),
  ]);
  if (!opening) return [];
  const first = nextDeadline(history, opening.at, "lastRunAt").periodStart;
  const startsAt = latest?.periodStart ? latest.periodStart + PERIOD_MS : first;
  return periodsIn({ startsAt, endsAt: nextDeadline(history, now, "resultsAt").periodStart });
}

/** One round of the worker. Any number may run at once: each period is closed by exactly one. */
export async function closeDuePeriods(): Promise<ResultSummary[]> {
  const due = await duePeriods();
  if (due.length === 0) return [];
  await awaitSubmissions();
  const closed = unwrap(await markMissed(SYSTEM, { periods: due }));
  for (const periodStart of due.filter((period) => period > (closed.at(-1)?.periodStart ?? 0))) {
    const result = unwrap(await closePeriod(SYSTEM, { periodStart }));
    if (result) closed.push(result);
  }
  return closed;
}
