import { and, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { within } from "@/db/helpers";
import { programmes } from "@/db/schema/operations";
import { meterReadings, tertiaryEnergy } from "@/db/schema/settlement";
import { keyBy } from "@/lib/collections";
import { type Instant, type MarketDay, type Span, periodsIn, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { netTenths } from "@/lib/market/settlement/period";
import type { Unit } from "@/lib/register/known-units";
import { type RegisterFilter, listUnits } from "@/lib/register/list-register";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";
import { loadActivations, noActivation } from "./activations";
import { loadDayInput } from "./day-input";
import type { ReadingRow } from "./load-readings";
import type { TertiaryRow } from "./load-tertiary";

export interface UnitReadings {
  unit: Unit;
  loaded: number;
  missing: Instant[];
  meteredThousandths: number;
  tertiaryPeriods: number;
}

/** Every unit that is settled, those that lack readings first. */
export async function listUnitReadings(
  actor: Actor,
  day: MarketDay,
  { search, window }: RegisterFilter = {},
): Promise<UnitReadings[]> {
  authorise(actor, OPERATOR);
  const wanted = new Set((await listUnits(actor, { search })).map((unit) => unit.code));
  const input = await loadDayInput(db(), day);
  const rows = [...input.register.values()].map((unit): UnitReadings => ({
    unit,
    loaded: 0,
    missing: [],
    meteredThousandths: 0,
    tertiaryPeriods: 0,
  }));
  const byCode = keyBy(rows, (row) => row.unit.code);
  for (const periodStart of periodsOfDay(day)) {
    for (const { code, meteredThousandths, tertiaryTenths } of (await input.period(periodStart)).units) {
      const row = byCode.get(code) as UnitReadings;
      if (meteredThousandths === null) row.missing.push(periodStart);
      else row.loaded += 1;
      row.meteredThousandths += meteredThousandths ?? 0;
      if (tertiaryTenths !== 0) row.tertiaryPeriods += 1;
    }
  }
  return rows
    .filter((row) => wanted.has(row.unit.code))
    .sort((a, b) => Math.sign(b.missing.length) - Math.sign(a.missing.length))
    .slice(window?.offset, window && window.offset + window.limit);
}

export async function listReadings(actor: Actor, span: Span, unitCode?: string): Promise<ReadingRow[]> {
  authorise(actor, OPERATOR);
  const { periodStart, unitCode: unit } = meterReadings;
  const wanted = and(within(periodStart, span), unitCode === undefined ? undefined : eq(unit, unitCode));
  return db().select().from(meterReadings).where(wanted).orderBy(unit, periodStart);
}

export async function listTertiary(actor: Actor, span: Span): Promise<TertiaryRow[]> {
  authorise(actor, OPERATOR);
  const { periodStart, unitCode } = tertiaryEnergy;
  return db().select().from(tertiaryEnergy).where(within(periodStart, span)).orderBy(unitCode, periodStart);
}

export interface UnitPeriod {
  periodStart: Instant;
  programmeTenths: number | null;
  netTenths: number;
  meteredThousandths: number | null;
  tertiaryTenths: number | null;
  tertiaryPriceCents: number | null;
}

export async function readUnitDay(actor: Actor, unitCode: string, day: MarketDay): Promise<UnitPeriod[]> {
  const span = spanOfDay(day);
  const readings = keyBy(await listReadings(actor, span, unitCode), (row) => row.periodStart);
  const { byPeriod } = await loadActivations(db(), span);
  const programme = keyBy(
    await db()
      .select()
      .from(programmes)
      .where(and(eq(programmes.unitCode, unitCode), within(programmes.periodStart, span))),
    (row) => row.periodStart,
  );
  return periodsIn(span).map((periodStart) => {
    const activation = byPeriod.get(periodStart)?.get(unitCode) ?? noActivation();
    return {
      periodStart,
      programmeTenths: programme.get(periodStart)?.energyTenths ?? null,
      netTenths: netTenths(activation),
      meteredThousandths: readings.get(periodStart)?.energyThousandths ?? null,
      tertiaryTenths: activation.tertiaryTenths || null,
      tertiaryPriceCents: activation.tertiaryPriceCents,
    };
  });
}
