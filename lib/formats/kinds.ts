import { type Instant, wallTime } from "@/lib/market/periods";
import { ENERGY, METERED, POWER, PRICE, toNumber } from "@/lib/market/quantities";
import {
  readEnablements,
  readForecasts,
  readReadings,
  readRequirements,
  readSecurityLimits,
  readTertiary,
} from "./market-tables";
import { readOffers, refuseFaultyOffers } from "./offers";
import { readPrices } from "./prices";
import { readProgramme } from "./programme";
import type { FileFault } from "./reading";
import { readInstallations, readParticipants, readUnits } from "./register";

/** In the order in which a new market is loaded. */
export const FILE_KINDS = [
  "participants",
  "units",
  "installations",
  "enablements",
  "programme",
  "prices",
  "forecasts",
  "requirements",
  "security-limits",
  "readings",
  "tertiary",
  "offers",
] as const;
export type FileKind = (typeof FILE_KINDS)[number];

export function isFileKind(text: unknown): text is FileKind {
  return FILE_KINDS.includes(text as FileKind);
}

type JsonReader = (file: Uint8Array) => Promise<{ rows: object[]; warnings: FileFault[] }>;

function asJson<Row>(
  read: (file: Uint8Array) => Promise<{ rows: Row[]; warnings: FileFault[] }>,
  toJson: (row: Row) => object,
): JsonReader {
  return async (file) => {
    const { rows, warnings } = await read(file);
    return { rows: rows.map(toJson), warnings };
  };
}

/** With Madrid's offset, so that it reads like the file that it came from. */
function iso(instant: Instant): string {
  const { day, time, offset } = wallTime(instant);
  return `${day}T${time}${offset}`;
}

const mwh = (tenths: number): number => toNumber(tenths, ENERGY);
const mw = (tenths: number | null): number | null => toNumber(tenths, POWER);

/** What an import would take from a file, in the JSON of the command line. No database is involved. */
export const JSON_READERS: Record<FileKind, JsonReader> = {
  participants: asJson(readParticipants, (row) => row),
  units: asJson(readUnits, ({ code, name, eic, participantCode, maxTenths, kind, technology, priority, zone }) => ({
    ...{ code, name, eic, participant: participantCode, maxMW: mw(maxTenths) },
    ...{ kind, technology, priority, zone },
  })),
  installations: asJson(readInstallations, ({ code, name, eic, unitCode, maxTenths, technology }) => ({
    ...{ code, name, eic, unit: unitCode, maxMW: mw(maxTenths), technology },
  })),
  enablements: asJson(readEnablements, (row) => ({
    unit: row.unitCode,
    capacityUpMW: mw(row.capacityUpTenths),
    capacityDownMW: mw(row.capacityDownTenths),
    from: iso(row.effectiveAt),
  })),
  programme: asJson(readProgramme, (row) => ({
    unit: row.unitCode,
    periodStart: iso(row.periodStart),
    energyMWh: mwh(row.energyTenths),
  })),
  prices: asJson(readPrices, (row) => ({ periodStart: iso(row.periodStart), price: toNumber(row.priceCents, PRICE) })),
  forecasts: asJson(readForecasts, (row) => ({
    periodStart: iso(row.periodStart),
    demandForecastMWh: mwh(row.demandForecastTenths),
    scheduledDemandMWh: mwh(row.demandScheduledTenths),
    renewableForecastMWh: mwh(row.renewableForecastTenths),
    scheduledRenewablesMWh: mwh(row.renewableScheduledTenths),
    crossBorderMWh: mwh(row.crossBorderTenths),
  })),
  requirements: asJson(readRequirements, (row) => ({
    periodStart: iso(row.periodStart),
    direction: row.direction,
    energyMWh: mwh(row.energyTenths),
    reason: row.reason ?? undefined,
  })),
  "security-limits": asJson(readSecurityLimits, (row) => ({
    unit: row.unitCode,
    from: iso(row.startsAt),
    until: iso(row.endsAt),
    minMW: mw(row.minTenths),
    maxMW: mw(row.maxTenths),
    reason: row.reason,
  })),
  readings: asJson(readReadings, (row) => ({
    unit: row.unitCode,
    periodStart: iso(row.periodStart),
    meteredMWh: toNumber(row.energyThousandths, METERED),
  })),
  tertiary: asJson(readTertiary, (row) => ({
    unit: row.unitCode,
    periodStart: iso(row.periodStart),
    energyMWh: mwh(row.energyTenths),
    price: toNumber(row.priceCents, PRICE),
  })),
  offers: asJson(
    async (file) => {
      const read = await readOffers(file);
      refuseFaultyOffers(read);
      return read;
    },
    ({ unitCode, periodStart, direction, number, energy, price, indivisible }) => ({
      unit: unitCode,
      periodStart: iso(periodStart),
      direction: direction ?? "withdraw",
      block: direction && number,
      energyMWh: direction && typeof energy === "number" ? mwh(energy) : null,
      price: direction && typeof price === "number" ? toNumber(price, PRICE) : null,
      indivisible,
    }),
  ),
};
