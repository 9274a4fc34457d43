import { only } from "@/db/helpers";
import { insertRows } from "@/db/insert-rows";
import { resultUnits, results } from "@/db/schema/results";
import { audit, periodSubject } from "@/lib/audit/record";
import { curveOf } from "@/lib/market/merit-order";
import { deadlinesOf, isLate } from "@/lib/market/schedule";
import type { Work } from "@/lib/verbs/verb";
import { type ResultSummary, summaryColumns } from "./current-results";
import { resultHeadline } from "./headline";
import type { PeriodRun } from "./run-period";

/**
 * RESULT-1: stores a run with its book. The caller has authorised, holds the period's lock and has checked the time;
 * it also tells those affected. `rerun` makes it a later version.
 */
export async function publishResult(
  work: Work,
  run: PeriodRun,
  rerun?: { version: number; reason: string },
): Promise<ResultSummary> {
  const { data, book, clearing } = run;
  const result = only(
    await work.tx
      .insert(results)
      .values({
        periodStart: book.periodStart,
        version: rerun?.version ?? 1,
        status: data.need.direction ? "cleared" : "not-called",
        late: !rerun && isLate(deadlinesOf(book.periodStart, data.parameters), work.now),
        publishedAt: work.now,
        direction: data.need.direction,
        requirementTenths: book.requirementTenths,
        assignedTenths: clearing.assignedTenths,
        uncoveredTenths: clearing.uncoveredTenths,
        marginalPriceCents: clearing.marginalPriceCents,
        parameters: book.parameters,
        need: data.need,
        curve: curveOf(book, clearing.units),
        rerunReason: rerun?.reason,
        rerunBy: rerun && work.actor.userId,
      })
      .returning(summaryColumns),
  );
  await insertRows(
    work.tx,
    resultUnits,
    run.units.map((unit) => ({ ...unit, resultId: result.id })),
  );
  await audit(work, {
    action: rerun ? "result.rerun" : "result.publish",
    subject: periodSubject(book.periodStart),
    summary: resultHeadline(result),
    details: { version: result.version, late: result.late, reason: rerun?.reason },
  });
  return result;
}
