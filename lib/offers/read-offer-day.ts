import { and, eq, exists, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { enablements } from "@/db/schema/enablement";
import { units } from "@/db/schema/register";
import { keyBy } from "@/lib/collections";
import type { DraftContext } from "@/lib/market/offer-draft";
import { parametersFor } from "@/lib/market/parameters";
import { type Instant, type MarketDay, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { PROVIDER_KINDS } from "@/lib/market/terms";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { programmedPeriods } from "@/lib/operations/programmed-periods";
import { loadUnitStates } from "@/lib/operations/unit-states";
import type { Unit } from "@/lib/register/known-units";
import { type Actor, PARTICIPANT, authorise, memberOf } from "@/lib/verbs/actor";
import { type OfferVersion, offerVersions, reachableUnit } from "./offer-versions";

export interface OfferPeriod extends DraftContext {
  periodStart: Instant;
  programmeLoaded: boolean;
  /** The latest version, which may be a withdrawal. */
  standing: OfferVersion | null;
}

/** One unit's day, with all that the editor needs to judge a ladder as the server will. */
export interface OfferDay {
  unit: Unit;
  day: MarketDay;
  periods: OfferPeriod[];
}

export async function readOfferDay(actor: Actor, unitCode: string, day: MarketDay): Promise<OfferDay> {
  const unit = await reachableUnit(actor, unitCode);
  const [span, starts] = [spanOfDay(day), periodsOfDay(day)];
  const [history, stateOf, dayAhead, programmed, latest] = await Promise.all([
    parameterHistory(),
    loadUnitStates(db(), [unit.code], span),
    dayAheadPricesIn(db(), span),
    programmedPeriods(db(), starts),
    offerVersions(unit, starts, "latest"),
  ]);
  const standing = keyBy(latest, (offer) => offer.periodStart);
  const periods = starts.map((periodStart) => ({
    periodStart,
    parameters: parametersFor(history, periodStart),
    state: stateOf(unit, periodStart),
    dayAheadCents: dayAhead.get(periodStart) ?? null,
    programmeLoaded: programmed.has(periodStart),
    standing: standing.get(periodStart) ?? null,
  }));
  return { unit, day, periods };
}

/** The company's units that have, or have had, an enablement. */
export async function offeringUnits(actor: Actor): Promise<Unit[]> {
  authorise(actor, PARTICIPANT);
  const granted = exists(db().select().from(enablements).where(eq(enablements.unitCode, units.code)));
  return db()
    .select()
    .from(units)
    .where(
      and(eq(units.participantCode, memberOf(actor).participantCode), inArray(units.kind, PROVIDER_KINDS), granted),
    )
    .orderBy(units.code);
}
