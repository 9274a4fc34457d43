import { unique } from "@/lib/collections";
import { formatPeriodNumber } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "@/lib/market/fault";
import { type Instant, PERIOD_MS } from "@/lib/market/periods";
import { isBeyondPower } from "@/lib/market/plausibility";
import { THOUSANDTHS_PER_TENTH, partyOf } from "@/lib/market/settlement/period";
import { isProvider } from "@/lib/market/terms";
import type { DayInput, LoadedPeriod } from "./day-input";

const m = defineMessages({
  prices: ["Falta el precio del mercado diario de {periods}.", "The day-ahead price is missing for {periods}."],
  programme: ["No hay programa cargado para {periods}.", "No programme is loaded for {periods}."],
  owners: [
    "{count, plural, one {La zona {zones} no tiene titular} other {Las zonas {zones} no tienen titular}} a quien liquidar.",
    "{count, plural, one {Zone {zones} has} other {Zones {zones} have}} no owner to settle with.",
  ],
  readings: [
    "No hay ninguna medida cargada: hasta entonces la liquidación es provisional.",
    "No readings are loaded: until they are, the settlement is provisional.",
  ],
});

/** What a day lacks for its final run, gathered a period at a time. */
export interface MissingData {
  prices: Instant[];
  programme: Instant[];
  zoneOwners: Set<string>;
  /** The periods with no reading, by unit. */
  readings: Map<string, Instant[]>;
  readingsLoaded: number;
  /** Generation and pumping units with a reading well above their power. */
  implausible: Set<string>;
}

export function nothingMissing(): MissingData {
  return {
    prices: [],
    programme: [],
    zoneOwners: new Set(),
    readings: new Map(),
    readingsLoaded: 0,
    implausible: new Set(),
  };
}

export function isEmptyPeriod(period: LoadedPeriod): boolean {
  return period.units.length === 0 && period.adjustments.length === 0;
}

export function noteMissing(missing: MissingData, { recipients, register }: DayInput, period: LoadedPeriod): void {
  if (isEmptyPeriod(period)) return;
  if (period.dayAheadCents === null) missing.prices.push(period.periodStart);
  if (!period.programmed && period.units.length > 0) missing.programme.push(period.periodStart);
  for (const unit of period.units) {
    if (unit.zone !== null && !recipients.has(partyOf(unit))) missing.zoneOwners.add(unit.zone);
    const meteredTenths = (unit.meteredThousandths ?? 0) / THOUSANDTHS_PER_TENTH;
    if (isProvider(unit.kind) && isBeyondPower(meteredTenths, register.get(unit.code)?.maxTenths ?? 0))
      missing.implausible.add(unit.code);
    if (unit.meteredThousandths !== null) missing.readingsLoaded += 1;
    else missing.readings.set(unit.code, [...(missing.readings.get(unit.code) ?? []), period.periodStart]);
  }
}

/** `H1–H3, H7` */
export function listPeriods(periods: readonly Instant[]): string {
  const starts = periods.filter((period) => !periods.includes(period - PERIOD_MS));
  const ends = periods.filter((period) => !periods.includes(period + PERIOD_MS));
  return starts
    .map((start, index) =>
      unique([start, ends[index] ?? start])
        .map(formatPeriodNumber)
        .join("–"),
    )
    .join(", ");
}

/** SETTLE-7: what stops a final run. Some readings missing does not. */
export function obstaclesOf({ prices, programme, zoneOwners, readingsLoaded }: MissingData): Fault[] {
  const zones = [...zoneOwners].sort().join(", ");
  return [
    prices.length > 0 && fault("SETTLE-7", m.prices, { periods: listPeriods(prices) }, ["prices"]),
    programme.length > 0 && fault("NUM-1", m.programme, { periods: listPeriods(programme) }, ["programme"]),
    zoneOwners.size > 0 && fault("SETTLE-4", m.owners, { zones, count: zoneOwners.size }, ["zones"]),
    readingsLoaded === 0 && fault("SETTLE-7", m.readings, undefined, ["readings"]),
  ].filter((found) => found !== false);
}
