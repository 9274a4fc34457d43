import { and, desc, eq, inArray, ne } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { resultUnits, results } from "@/db/schema/results";
import type { Instant, Span } from "@/lib/market/periods";

export type Result = typeof results.$inferSelect;
export type ResultUnit = typeof resultUnits.$inferSelect;

/** A result's headline figures, which are public (RESULT-2). */
export type ResultSummary = Omit<Result, "need" | "curve" | "parameters" | "rerunBy" | "rerunReason">;

export const summaryColumns = {
  id: results.id,
  periodStart: results.periodStart,
  version: results.version,
  status: results.status,
  late: results.late,
  publishedAt: results.publishedAt,
  direction: results.direction,
  requirementTenths: results.requirementTenths,
  assignedTenths: results.assignedTenths,
  uncoveredTenths: results.uncoveredTenths,
  marginalPriceCents: results.marginalPriceCents,
};

/** The version in force of each period in a span, in time order. */
export async function currentResults(executor: Executor, span: Span): Promise<ResultSummary[]> {
  return executor
    .selectDistinctOn([results.periodStart], summaryColumns)
    .from(results)
    .where(within(results.periodStart, span))
    .orderBy(results.periodStart, desc(results.version));
}

export interface Assignment {
  periodStart: Instant;
  resultId: number;
  unitCode: string;
  participantCode: string;
  /** Up is positive. */
  signedTenths: number;
  priceCents: number;
}

/** The market's assignments in force, for one participant or all. The caller has authorised. */
export async function currentAssignments(
  executor: Executor,
  span: Span,
  participantCode?: string,
): Promise<Assignment[]> {
  const current = new Map((await currentResults(executor, span)).map((result) => [result.id, result]));
  const { resultId, unitCode, signedTenths } = resultUnits;
  const rows = await executor
    .select({ resultId, unitCode, signedTenths, participantCode: resultUnits.participantCode })
    .from(resultUnits)
    .where(
      and(
        inArray(resultId, [...current.keys()]),
        ne(signedTenths, 0),
        participantCode === undefined ? undefined : eq(resultUnits.participantCode, participantCode),
      ),
    );
  return rows.flatMap((row) => {
    const result = current.get(row.resultId);
    return result && result.marginalPriceCents !== null
      ? { ...row, periodStart: result.periodStart, priceCents: result.marginalPriceCents }
      : [];
  });
}
