import { and, inArray, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { exceptionalAssignments } from "@/db/schema/operations";
import { results } from "@/db/schema/results";
import { keyBy } from "@/lib/collections";
import { applyLimits } from "@/lib/market/clear";
import type { Need } from "@/lib/market/need";
import { type Instant, PERIOD_MS, type Span, periodAt, periodsIn } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { type Deadlines, type Phase, deadlinesIn, nextDeadline, phaseAt } from "@/lib/market/schedule";
import { type Direction, signed } from "@/lib/market/terms";
import { type PeriodData, bookOf, loadSpanData } from "@/lib/results/assemble-book";
import { type ResultSummary, currentResults } from "@/lib/results/current-results";
import { type PeriodRun, runPeriod } from "@/lib/results/run-period";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";
import { parameterHistory } from "./parameter-history";
import { programmedPeriods } from "./programmed-periods";

/** A period as the operator's desk sees it. */
export interface Hour {
  periodStart: Instant;
  deadlines: Deadlines;
  phase: Phase;
  result: ResultSummary | null;
  /** It has no result and can still get one, so its data can still change the outcome. */
  pending: boolean;
  /** As fixed by the result in force, or else as it stands now. */
  need: Need;
  /** What LIMIT admits of the offers. A result keeps only the direction that was needed. */
  offeredTenths: Record<Direction, number | null>;
  programmed: boolean;
  /** Net; up is positive. */
  exceptionalTenths: number;
  /** What the result left uncovered and no exceptional assignment makes up; before it, what the offers lack. */
  shortTenths: number;
}

function admittedTenths(data: PeriodData, direction: Direction): number {
  const blocks = bookOf(data, direction).units.flatMap((unit) => applyLimits(unit, direction));
  return sum(blocks.map((block) => block.admittedTenths));
}

function shortfall({ result, pending, need, offeredTenths, exceptionalTenths }: Omit<Hour, "shortTenths">): number {
  if (need.direction === null) return 0;
  if (result)
    return result.uncoveredTenths && Math.max(0, result.uncoveredTenths - signed(need.direction, exceptionalTenths));
  return pending ? Math.max(0, need.requirementTenths - (offeredTenths[need.direction] ?? 0)) : 0;
}

export async function readHours(actor: Actor, span: Span, now: Instant): Promise<Hour[]> {
  authorise(actor, OPERATOR);
  const periods = periodsIn(span);
  const exceptional = exceptionalAssignments;
  const [history, published, programmed, direct] = await Promise.all([
    parameterHistory(),
    currentResults(db(), span),
    programmedPeriods(db(), periods),
    db()
      .select()
      .from(exceptional)
      .where(and(within(exceptional.periodStart, span), isNull(exceptional.cancelledAt))),
  ]);
  const resultOf = keyBy(published, (result) => result.periodStart);
  const stored = await db()
    .select({ periodStart: results.periodStart, need: results.need, curve: results.curve })
    .from(results)
    .where(
      inArray(
        results.id,
        published.map((result) => result.id),
      ),
    )
    .then((rows) => keyBy(rows, (row) => row.periodStart));
  const unfixed = periods.filter((period) => !stored.get(period)?.need);
  const dataOf = await loadSpanData(db(), { startsAt: unfixed[0] ?? span.endsAt, endsAt: span.endsAt });

  const standing = (period: Instant): Pick<Hour, "need" | "offeredTenths"> => {
    const { need, curve } = stored.get(period) ?? {};
    if (need && curve) {
      const needed = need.direction && { [need.direction]: sum(curve.map((step) => step.energyTenths)) };
      return { need, offeredTenths: { up: null, down: null, ...needed } };
    }
    const data = dataOf(period);
    return { need: data.need, offeredTenths: { up: admittedTenths(data, "up"), down: admittedTenths(data, "down") } };
  };

  return periods.map((periodStart) => {
    const deadlines = deadlinesIn(history, periodStart);
    const phase = phaseAt(deadlines, now);
    const result = resultOf.get(periodStart) ?? null;
    const hour = {
      periodStart,
      deadlines,
      phase,
      result,
      pending: !result && phase !== "over",
      ...standing(periodStart),
      programmed: programmed.has(periodStart),
      exceptionalTenths: sum(direct.filter((row) => row.periodStart === periodStart).map((row) => row.signedTenths)),
    };
    return { ...hour, shortTenths: shortfall(hour) };
  });
}

/** The period under way, any that are published and yet to begin, and the next few to clear. */
export async function readNextHours(actor: Actor, now: Instant, toClear: number): Promise<Hour[]> {
  const next = nextDeadline(await parameterHistory(), now, "resultsAt").periodStart;
  return readHours(actor, { startsAt: periodAt(now), endsAt: next + toClear * PERIOD_MS }, now);
}

/** What the clearing would give on today's data. It stores nothing, and is `null` until the gate has closed. */
export async function previewHour(actor: Actor, hour: Hour): Promise<PeriodRun | null> {
  authorise(actor, OPERATOR);
  const gateClosed = hour.phase === "closed" || hour.phase === "due";
  return hour.pending && gateClosed && hour.need.direction ? runPeriod(db(), hour.periodStart) : null;
}
