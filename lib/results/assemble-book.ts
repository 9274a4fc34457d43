import { inArray } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { receipts } from "@/db/schema/offers";
import { forecasts, requirements } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { keyBy, unique } from "@/lib/collections";
import type { Book, BookUnit } from "@/lib/market/book";
import { type Need, computeNeed, lossOf } from "@/lib/market/need";
import { type Parameters, parametersFor } from "@/lib/market/parameters";
import { type Instant, type Span, spanOfPeriod } from "@/lib/market/periods";
import type { Direction } from "@/lib/market/terms";
import { type UnitState, limitsOf } from "@/lib/market/unit-state";
import { type Offer, standingOffers } from "@/lib/offers/standing-offers";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { loadUnitStates, unitsWithReports } from "@/lib/operations/unit-states";
import type { Unit } from "@/lib/register/known-units";

export interface Bidder {
  unit: Unit;
  offer: Offer;
  state: UnitState;
}

/** All that a clearing of the period would use, as it stands now. */
export interface PeriodData {
  periodStart: Instant;
  parameters: Parameters;
  need: Need;
  /** In order of arrival. */
  bidders: Bidder[];
  /** Standing offers of units that are no longer enabled for the period (ENABLE-5). */
  leftOut: Bidder[];
}

/** The offers of one submission stay together, even when two submissions were being stored at once. */
async function inArrivalOrder(executor: Executor, offers: Offer[]): Promise<Offer[]> {
  const ids = unique(offers.map((offer) => offer.receiptId));
  const rows = await executor
    .select({ id: receipts.id, sequence: receipts.sequence })
    .from(receipts)
    .where(inArray(receipts.id, ids));
  const sequences = new Map(rows.map((row) => [row.id, row.sequence]));
  const sequenceOf = (offer: Offer): number => sequences.get(offer.receiptId) ?? 0;
  return offers.sort((a, b) => sequenceOf(a) - sequenceOf(b) || a.id - b.id);
}

/** Reads a span once, and gives the data of any period in it. The caller has authorised: this reads every participant's offers. */
export async function loadSpanData(executor: Executor, span: Span): Promise<(periodStart: Instant) => PeriodData> {
  const [history, offers, reporting, forecast, entered] = await Promise.all([
    parameterHistory(executor),
    standingOffers(executor, "all", span).then((found) => inArrivalOrder(executor, found)),
    unitsWithReports(executor, span),
    executor.select().from(forecasts).where(within(forecasts.periodStart, span)),
    executor.select().from(requirements).where(within(requirements.periodStart, span)),
  ]);
  // A unit that has neither offered nor reported anything adds nothing to the book or the need.
  const codes = unique([...offers.map((offer) => offer.unitCode), ...reporting]);
  const [concerned, stateOf] = await Promise.all([
    executor.select().from(units).where(inArray(units.code, codes)).orderBy(units.code),
    loadUnitStates(executor, codes, span),
  ]);

  return (periodStart) => {
    const ofPeriod = (row: { periodStart: Instant }): boolean => row.periodStart === periodStart;
    const stated = concerned.flatMap((unit) => {
      const state = stateOf(unit, periodStart);
      return state ? { unit, state } : [];
    });
    const losses = stated
      .map(({ unit, state }) => lossOf(unit.code, state))
      .filter((loss) => loss.unavailabilityTenths || loss.deviationTenths);
    const byCode = keyBy(stated, ({ unit }) => unit.code);
    const offering = offers.filter(ofPeriod).flatMap((offer) => {
      const found = byCode.get(offer.unitCode);
      return found ? { ...found, offer } : [];
    });
    return {
      periodStart,
      parameters: parametersFor(history, periodStart),
      need: computeNeed(forecast.find(ofPeriod) ?? null, losses, entered.find(ofPeriod) ?? null),
      bidders: offering.filter(({ state }) => state.capacityTenths),
      leftOut: offering.filter(({ state }) => !state.capacityTenths),
    };
  };
}

export async function loadPeriodData(executor: Executor, periodStart: Instant): Promise<PeriodData> {
  return (await loadSpanData(executor, spanOfPeriod(periodStart)))(periodStart);
}

export function biddersIn(data: PeriodData, direction: Direction): Bidder[] {
  return data.bidders.filter(({ offer }) => offer[direction].length > 0);
}

/** The book of one direction: its units are `biddersIn(data, direction)`, in order. It asks for nothing in the direction not needed. */
export function bookOf(data: PeriodData, direction: Direction): Book {
  const { overshootHundredths, divisibleTies } = data.parameters;
  return {
    periodStart: data.periodStart,
    direction,
    requirementTenths: data.need.direction === direction ? data.need.requirementTenths : 0,
    parameters: { overshootHundredths, divisibleTies },
    units: biddersIn(data, direction).map(({ unit, offer, state }, index): BookUnit => ({
      code: unit.code,
      priority: unit.priority,
      arrival: index + 1,
      ...limitsOf(state, direction),
      blocks: offer[direction],
    })),
  };
}
