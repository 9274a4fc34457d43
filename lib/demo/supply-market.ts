import { and, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { forecasts, programmes } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { actorByEmail } from "@/lib/accounts/actors";
import { cellKey } from "@/lib/collections";
import { unwrap } from "@/lib/market/fault";
import { type Instant, type Span, addDays, dayOf, periodsIn, startOfDay } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { latestOffers } from "@/lib/offers/standing-offers";
import { checkOffers, submitOffers } from "@/lib/offers/submit-offers";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { loadPrices } from "@/lib/operations/load-prices";
import { loadProgramme } from "@/lib/operations/load-programme";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { saveForecasts } from "@/lib/operations/save-forecasts";
import { marketNow } from "@/lib/runtime/clock";
import { SYSTEM } from "@/lib/verbs/actor";
import { offerOf, programmeTenths } from "./behaviour";
import { COMPANIES, type DemoCompany, UNITS, emailOf } from "./cast";
import { dayAheadCents, forecastFor } from "./weather";

/* Everything here fills gaps only: what a person has entered is never replaced. */

export async function supplyOperatorData(span: Span): Promise<void> {
  const periods = periodsIn(span);
  const programmed = new Set(
    (await db().select().from(programmes).where(within(programmes.periodStart, span))).map(cellKey),
  );
  const priced = await dayAheadPricesIn(db(), span);
  const forecast = new Set(
    (await db().select().from(forecasts).where(within(forecasts.periodStart, span))).map((row) => row.periodStart),
  );

  const programme = UNITS.flatMap((unit) =>
    periods.map((periodStart) => ({
      unitCode: unit.code,
      periodStart,
      energyTenths: programmeTenths(unit, periodStart),
    })),
  );
  unwrap(await loadProgramme(SYSTEM, { rows: programme.filter((row) => !programmed.has(cellKey(row))) }));
  const prices = periods
    .filter((period) => !priced.has(period))
    .map((periodStart) => ({ periodStart, priceCents: dayAheadCents(periodStart) }));
  unwrap(await loadPrices(SYSTEM, { rows: prices }));
  unwrap(await saveForecasts(SYSTEM, { rows: periods.filter((period) => !forecast.has(period)).map(forecastFor) }));
}

export async function supplyOffers(company: DemoCompany, span: Span): Promise<void> {
  const trader = await actorByEmail(emailOf("trader", company.code));
  if (!trader) return;
  const own = UNITS.filter((unit) => unit.participantCode === company.code);
  const sent = new Set(
    (
      await latestOffers(
        db(),
        own.map((unit) => unit.code),
        span,
      )
    ).map(cellKey),
  );
  const wanted = own
    .flatMap((unit) =>
      periodsIn(span).flatMap((periodStart) =>
        sent.has(cellKey({ unitCode: unit.code, periodStart })) ? [] : offerOf(unit, periodStart),
      ),
    )
    .filter((offer) => offer.up?.length || offer.down?.length)
    .map((offer) => ({ ...offer, replaces: 0 }));
  if (wanted.length === 0) return;
  // A visitor may have revoked a unit or tightened a parameter; send what is still allowed.
  const checked = await checkOffers(trader, { offers: wanted });
  if (!checked.ok) return;
  const refused = new Set(checked.value.faults.map((fault) => fault.path[1]));
  const offers = wanted.filter((_, index) => !refused.has(index));
  if (offers.length > 0) unwrap(await submitOffers(trader, { offers, channel: "api" }));
}

let suppliedFor: Instant | null = null;

/** Once a gate: keeps data loaded, and the rivals offering, to the end of tomorrow. An empty demo is left alone. */
export async function supplyMarket(): Promise<void> {
  const [now, history] = await Promise.all([marketNow(), parameterHistory()]);
  const firstOpen = nextDeadline(history, now, "gateAt").periodStart;
  if (suppliedFor === firstOpen) return;
  const [sample] = UNITS;
  if (sample && (await db().$count(units, and(eq(units.code, sample.code), eq(units.name, sample.name)))) > 0) {
    const endsAt = startOfDay(addDays(dayOf(now), 2));
    await supplyOperatorData({ startsAt: startOfDay(dayOf(now)), endsAt });
    for (const company of COMPANIES.filter(({ playable }) => !playable))
      await supplyOffers(company, { startsAt: firstOpen, endsAt });
  }
  suppliedFor = firstOpen;
}
