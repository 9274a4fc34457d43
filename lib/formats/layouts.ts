import type { Instant } from "@/lib/market/periods";
import { ENERGY, METERED, POWER, PRICE } from "@/lib/market/quantities";
import {
  type Block,
  type Direction,
  type Ladders,
  DIRECTIONS,
  directionNames,
  directionOf,
  kindNames,
  priorityNames,
  technologyNames,
} from "@/lib/market/terms";
import type { Forecast } from "@/lib/market/need";
import { columnNames as names } from "./headings";
import type { PriceRecord } from "./prices";
import type { ProgrammeRecord } from "./programme";
import { type InstallationRecord, NO_ZONE, type ParticipantRecord, type UnitRecord } from "./register";
import { type Column, instantColumn, periodColumns, quantityColumn, textColumn } from "./table/write-table";

// The columns in which each kind of file is written. Templates, exports and previews all use them, and its reader
// takes them back.

/** The stored form of a register record, in which a missing value may also be left out. */
type Stored<Record> = Omit<Record, "eic" | "zone" | "side"> & { eic?: string | null; zone?: string | null };

export const unitColumn: Column<{ unitCode: string }> = textColumn(names.unit, (row) => row.unitCode);
export const PERIOD_COLUMNS: Column<{ periodStart: Instant }>[] = periodColumns((row) => row.periodStart);

const named: Column<Stored<ParticipantRecord>>[] = [
  textColumn(names.name, (row) => row.name),
  textColumn(names.eic, (row) => row.eic),
];

const plant: Column<Pick<InstallationRecord, "technology" | "maxTenths">>[] = [
  textColumn(names.production, (row) => technologyNames[row.technology]),
  quantityColumn(names.maxPower, POWER, (row) => row.maxTenths),
];

export const PARTICIPANT_COLUMNS: Column<Stored<ParticipantRecord>>[] = [
  textColumn(names.participantCode, (row) => row.code),
  ...named,
];

export const UNIT_COLUMNS: Column<Stored<UnitRecord>>[] = [
  textColumn(names.unitCode, (row) => row.code),
  ...named,
  textColumn(names.participant, (row) => row.participantCode),
  textColumn(names.unitType, (row) => kindNames[row.kind]),
  ...plant,
  textColumn(names.priority, (row) => priorityNames[row.priority]),
  textColumn(names.zone, (row) => row.zone ?? NO_ZONE),
];

export const INSTALLATION_COLUMNS: Column<Stored<InstallationRecord>>[] = [
  textColumn(names.installationCode, (row) => row.code),
  ...named,
  unitColumn,
  ...plant,
];

export const ENABLEMENT_COLUMNS: Column<{
  unitCode: string;
  capacityUpTenths: number;
  capacityDownTenths: number;
  effectiveAt: Instant;
}>[] = [
  unitColumn,
  quantityColumn(names.capacityUp, POWER, (row) => row.capacityUpTenths),
  quantityColumn(names.capacityDown, POWER, (row) => row.capacityDownTenths),
  instantColumn(names.from, (row) => row.effectiveAt),
];

export const PROGRAMME_COLUMNS: Column<ProgrammeRecord>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  quantityColumn(names.energy, ENERGY, (row) => row.energyTenths),
];

export const PRICE_COLUMNS: Column<PriceRecord>[] = [
  ...PERIOD_COLUMNS,
  quantityColumn(names.price, PRICE, (row) => row.priceCents),
];

export const FORECAST_COLUMNS: Column<Forecast & { periodStart: Instant }>[] = [
  ...PERIOD_COLUMNS,
  quantityColumn(names.demandForecast, ENERGY, (row) => row.demandForecastTenths),
  quantityColumn(names.demandScheduled, ENERGY, (row) => row.demandScheduledTenths),
  quantityColumn(names.renewableForecast, ENERGY, (row) => row.renewableForecastTenths),
  quantityColumn(names.renewableScheduled, ENERGY, (row) => row.renewableScheduledTenths),
  quantityColumn(names.crossBorder, ENERGY, (row) => row.crossBorderTenths),
];

/** A signed energy, as its direction and its size. */
export const DIRECTED_ENERGY_COLUMNS: Column<{ signedTenths: number }>[] = [
  textColumn(names.direction, (row) => directionNames[directionOf(row.signedTenths)]),
  quantityColumn(names.energy, ENERGY, (row) => Math.abs(row.signedTenths)),
];

export const REQUIREMENT_COLUMNS: Column<{ periodStart: Instant; signedTenths: number; reason: string }>[] = [
  ...PERIOD_COLUMNS,
  ...DIRECTED_ENERGY_COLUMNS,
  textColumn(names.reason, (row) => row.reason),
];

export const READING_COLUMNS: Column<{ unitCode: string; periodStart: Instant; energyThousandths: number }>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  quantityColumn(names.metered, METERED, (row) => row.energyThousandths),
];

export const TERTIARY_COLUMNS: Column<ProgrammeRecord & PriceRecord>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  textColumn(names.direction, (row) => directionNames[directionOf(row.energyTenths)]),
  quantityColumn(names.energy, ENERGY, (row) => Math.abs(row.energyTenths)),
  quantityColumn(names.price, PRICE, (row) => row.priceCents),
];

export const SECURITY_LIMIT_COLUMNS: Column<{
  unitCode: string;
  startsAt: Instant;
  endsAt: Instant;
  minTenths: number | null;
  maxTenths: number | null;
  reason: string;
}>[] = [
  unitColumn,
  instantColumn(names.from, (row) => row.startsAt),
  instantColumn(names.until, (row) => row.endsAt),
  quantityColumn(names.minimum, POWER, (row) => row.minTenths),
  quantityColumn(names.maximum, POWER, (row) => row.maxTenths),
  textColumn(names.reason, (row) => row.reason),
];

/** One block of an offer; with no direction, its withdrawal. */
export interface OfferLine extends Partial<Block> {
  unitCode: string;
  periodStart: Instant;
  direction?: Direction;
  number?: number;
}

export function linesOfOffer(offer: Ladders & { unitCode: string; periodStart: Instant }): OfferLine[] {
  const { unitCode, periodStart } = offer;
  const lines = DIRECTIONS.flatMap((direction) =>
    offer[direction].map((block, index) => ({ unitCode, periodStart, direction, number: index + 1, ...block })),
  );
  return lines.length > 0 ? lines : [{ unitCode, periodStart }];
}

export const OFFER_COLUMNS: Column<OfferLine>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  textColumn(names.direction, (row) => (row.direction ? directionNames[row.direction] : names.withdraw)),
  textColumn(names.block, (row) => row.number),
  quantityColumn(names.energy, ENERGY, (row) => row.energyTenths),
  quantityColumn(names.price, PRICE, (row) => row.priceCents),
  textColumn(names.indivisible, (row) => row.indivisible),
];
