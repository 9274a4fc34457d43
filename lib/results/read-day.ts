import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { resultUnits } from "@/db/schema/results";
import { keyBy } from "@/lib/collections";
import { type Instant, type MarketDay, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { type Deadlines, deadlinesIn } from "@/lib/market/schedule";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { type Actor, PARTICIPANT, SIGNED_IN, authorise, isOperator, may, memberOf } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import {
  type Assignment,
  type ResultSummary,
  type ResultUnit,
  currentAssignments,
  currentResults,
} from "./current-results";

export interface DayPeriod {
  periodStart: Instant;
  deadlines: Deadlines;
  dayAheadCents: number | null;
  result: ResultSummary | null;
}

/** Public: each period of a day, with its result in force if it has one. */
export async function readDayPeriods(day: MarketDay): Promise<DayPeriod[]> {
  const span = spanOfDay(day);
  const [history, prices, published] = await Promise.all([
    parameterHistory(),
    dayAheadPricesIn(db(), span),
    currentResults(db(), span),
  ]);
  const results = keyBy(published, (result) => result.periodStart);
  return periodsOfDay(day).map((periodStart) => ({
    periodStart,
    deadlines: deadlinesIn(history, periodStart),
    dayAheadCents: prices.get(periodStart) ?? null,
    result: results.get(periodStart) ?? null,
  }));
}

/** The assignments of the actor's company over some days; `null` for someone with no company. */
export async function readOwnAssignments(
  actor: Actor,
  firstDay: MarketDay,
  lastDay = firstDay,
): Promise<Assignment[] | null> {
  if (!may(actor, PARTICIPANT)) return null;
  return currentAssignments(
    db(),
    { ...spanOfDay(firstDay), endsAt: spanOfDay(lastDay).endsAt },
    memberOf(actor).participantCode,
  );
}

/** The day's assignments that the actor may see: all, its company's, or none. */
export async function readDayAssignments(actor: Actor, day: MarketDay): Promise<Assignment[]> {
  return isOperator(actor) ? currentAssignments(db(), spanOfDay(day)) : ((await readOwnAssignments(actor, day)) ?? []);
}

/** One unit's part in these results, by result id. */
export async function readUnitResults(
  actor: Actor,
  unitCode: string,
  resultIds: number[],
): Promise<Map<number, ResultUnit>> {
  authorise(actor, SIGNED_IN);
  const rows = await db()
    .select()
    .from(resultUnits)
    .where(
      and(
        inArray(resultUnits.resultId, resultIds),
        eq(resultUnits.unitCode, unitCode),
        reachedBy(actor, resultUnits.participantCode),
      ),
    );
  return keyBy(rows, (row) => row.resultId);
}

/** The units that took part in these results and that the actor reaches. */
export async function readUnitsInResults(actor: Actor, resultIds: number[]): Promise<string[]> {
  const rows = await db()
    .selectDistinct({ code: resultUnits.unitCode })
    .from(resultUnits)
    .where(and(inArray(resultUnits.resultId, resultIds), reachedBy(actor, resultUnits.participantCode)))
    .orderBy(resultUnits.unitCode);
  return rows.map((row) => row.code);
}
