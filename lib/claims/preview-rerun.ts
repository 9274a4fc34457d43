import { createHash } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import { type Executor, db } from "@/db/client";
import { type Difference, differencesBetween } from "@/lib/market/claims-differences";
import type { Need } from "@/lib/market/need";
import type { Instant } from "@/lib/market/periods";
import { deadlinesOf } from "@/lib/market/schedule";
import type { Result, ResultSummary, ResultUnit } from "@/lib/results/current-results";
import { findResult, storedBook } from "@/lib/results/read-result";
import { type PeriodRun, runPeriod } from "@/lib/results/run-period";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";

export type Headline = Pick<
  ResultSummary,
  "version" | "direction" | "requirementTenths" | "assignedTenths" | "uncoveredTenths" | "marginalPriceCents"
>;

/** What running a published period again, on today's data, would change. */
export interface RerunPreview {
  periodStart: Instant;
  lastRunAt: Instant;
  before: Headline;
  after: Headline;
  differences: Difference[];
  /** The requirement's terms as they stand now. */
  need: Need;
  /** The book is the one already published, so there is nothing to run again. */
  unchanged: boolean;
  /** Names this very book on top of this very version. A re-run must quote it. */
  fingerprint: string;
}

export interface RerunDraft {
  current: Result;
  currentUnits: ResultUnit[];
  run: PeriodRun;
  preview: RerunPreview;
}

/** `null` if the period has no published result. The caller has authorised. */
export async function draftRerun(executor: Executor, periodStart: Instant): Promise<RerunDraft | null> {
  const current = await findResult(executor, periodStart);
  if (!current || current.status === "missed") return null;
  const [stored, run] = await Promise.all([storedBook(executor, current), runPeriod(executor, periodStart)]);
  const { version, direction, requirementTenths, assignedTenths, uncoveredTenths, marginalPriceCents } = current;
  const after: Headline = {
    version: version + 1,
    direction: run.data.need.direction,
    requirementTenths: run.book.requirementTenths,
    assignedTenths: run.clearing.assignedTenths,
    uncoveredTenths: run.clearing.uncoveredTenths,
    marginalPriceCents: run.clearing.marginalPriceCents,
  };
  const preview: RerunPreview = {
    periodStart,
    lastRunAt: deadlinesOf(periodStart, run.data.parameters).lastRunAt,
    before: { version, direction, requirementTenths, assignedTenths, uncoveredTenths, marginalPriceCents },
    after,
    differences: differencesBetween({ ...current, units: stored.units }, { ...after, units: run.units }),
    need: run.data.need,
    unchanged: isDeepStrictEqual(stored.book, run.book),
    fingerprint: createHash("sha256")
      .update(JSON.stringify([after, run.book]))
      .digest("hex"),
  };
  return { current, currentUnits: stored.units, run, preview };
}

/** It stores nothing, and still answers after the last-run time, to help size an adjustment. */
export async function previewRerun(actor: Actor, periodStart: Instant): Promise<RerunPreview | null> {
  authorise(actor, OPERATOR);
  return (await draftRerun(db(), periodStart))?.preview ?? null;
}
