import { and, asc, between, count, eq, ne, notExists } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { programmes } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { meterReadings, settlementRequests } from "@/db/schema/settlement";
import { keyBy } from "@/lib/collections";
import { type Instant, type MarketDay, type Span, periodsOfDay } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";
import { changesSince } from "./later-changes";
import { type Month, boundsOf, daysBetween, spanOfMonth } from "./months";
import { type Run, currentRuns } from "./runs";
import type { RunRequest } from "./settle-day";

export interface SettlementDayRow {
  day: MarketDay;
  run: Run | null;
  requests: RunRequest[];
  /** Its data have changed since the run in force. */
  stale: boolean;
  pricesMissing: number;
  readings: number;
  /** Unit-periods with a programme and no reading. */
  programmedUnread: number;
}

/** Runs that are waiting, under way or stopped, oldest first. */
export async function listRunRequests(actor: Actor, from: MarketDay, to: MarketDay): Promise<RunRequest[]> {
  authorise(actor, OPERATOR);
  const { day, id } = settlementRequests;
  return db()
    .select()
    .from(settlementRequests)
    .where(between(day, from, to))
    .orderBy(asc(id));
}

const byPeriod = (rows: { periodStart: Instant; count: number }[]): Map<Instant, number> =>
  new Map(rows.map((row) => [row.periodStart, row.count]));

function countReadings(span: Span): Promise<Map<Instant, number>> {
  const { periodStart } = meterReadings;
  const query = db().select({ periodStart, count: count() }).from(meterReadings);
  return query.where(within(periodStart, span)).groupBy(periodStart).then(byPeriod);
}

function countProgrammedUnread(span: Span): Promise<Map<Instant, number>> {
  const { periodStart, unitCode, energyTenths } = programmes;
  const reading = db()
    .select()
    .from(meterReadings)
    .where(
      and(
        within(meterReadings.periodStart, span),
        eq(meterReadings.periodStart, periodStart),
        eq(meterReadings.unitCode, unitCode),
      ),
    );
  return db()
    .select({ periodStart, count: count() })
    .from(programmes)
    .innerJoin(units, eq(units.code, unitCode))
    .where(and(within(periodStart, span), ne(energyTenths, 0), ne(units.kind, "other"), notExists(reading)))
    .groupBy(periodStart)
    .then(byPeriod);
}

/** The month's days up to today that have any data or run, latest first. */
export async function readSettlementMonth(actor: Actor, month: Month, today: MarketDay): Promise<SettlementDayRow[]> {
  const [{ from, to }, span] = [boundsOf(month), spanOfMonth(month)];
  const requests = await listRunRequests(actor, from, to);
  const [runs, prices, readings, unread] = await Promise.all([
    currentRuns(db(), from, to).then((found) => keyBy(found, (run) => run.day)),
    dayAheadPricesIn(db(), span),
    countReadings(span),
    countProgrammedUnread(span),
  ]);
  const rows: SettlementDayRow[] = [];
  for (const day of daysBetween(from, to < today ? to : today).reverse()) {
    const [periods, run] = [periodsOfDay(day), runs.get(day) ?? null];
    const row = {
      day,
      run,
      requests: requests.filter((request) => request.day === day),
      stale: run !== null && (await changesSince(db(), run)).length > 0,
      pricesMissing: periods.filter((period) => !prices.has(period)).length,
      readings: sum(periods.map((period) => readings.get(period) ?? 0)),
      programmedUnread: sum(periods.map((period) => unread.get(period) ?? 0)),
    };
    const hasData = row.readings + row.programmedUnread > 0 || row.pricesMissing < periods.length;
    if (run || row.requests.length > 0 || hasData) rows.push(row);
  }
  return rows;
}
