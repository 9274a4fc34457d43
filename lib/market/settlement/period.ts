import type { PeriodPrices } from "../exceptional";
import type { Instant } from "../periods";
import type { Direction, UnitKind } from "../terms";

/* Energy is signed here: delivered and up are positive, consumed and down negative. */

export interface SettledUnit {
  code: string;
  subject: string;
  zone: string | null;
  kind: UnitKind;
  programmeTenths: number;
  marketTenths: number;
  /** Sizes, since each direction has its own price. */
  exceptionalTenths: Record<Direction, number>;
  tertiaryTenths: number;
  tertiaryPriceCents: number | null;
  meteredThousandths: number | null;
  /** CLAIM-3: how much of its market and exceptional energy came with under 30 minutes' notice, as sizes. */
  shortNotice?: { marketTenths: number; exceptionalTenths: Record<Direction, number>; waived: boolean };
}

/** What an upheld claim gives to, or takes from, a subject. */
export interface Adjustment {
  id: number;
  subject: string;
  amountCents: number;
  claimId: number | null;
  reason: string;
}

/** All the input of one period's settlement. */
export interface SettlementPeriod extends PeriodPrices {
  periodStart: Instant;
  units: SettledUnit[];
  adjustments: Adjustment[];
}

export const THOUSANDTHS_PER_TENTH = 100;

export const OPERATOR_PARTY = "operator";

const ZONE_PREFIX = "zone:";

export function zoneOfParty(party: string): string | null {
  return party.startsWith(ZONE_PREFIX) ? party.slice(ZONE_PREFIX.length) : null;
}

export function partyOf({ zone, subject }: Pick<SettledUnit, "zone" | "subject">): string {
  return zone === null ? subject : ZONE_PREFIX + zone;
}

export function netTenths(unit: Pick<SettledUnit, "marketTenths" | "exceptionalTenths" | "tertiaryTenths">): number {
  return unit.marketTenths + unit.exceptionalTenths.up - unit.exceptionalTenths.down + unit.tertiaryTenths;
}

/** One unit's figures, or those of several added up. */
export interface Position {
  programmeTenths: number;
  netTenths: number;
  meteredThousandths: number;
  /** The reading was missing (SETTLE-7). */
  estimated: boolean;
}

/** SETTLE-7: a missing reading is zero for generation, and programme plus net for pumping and demand. */
export function positionOf(unit: SettledUnit): Position {
  const net = netTenths(unit);
  const estimate = unit.kind === "generation" ? 0 : (unit.programmeTenths + net) * THOUSANDTHS_PER_TENTH;
  return {
    programmeTenths: unit.programmeTenths,
    netTenths: net,
    meteredThousandths: unit.meteredThousandths ?? estimate,
    estimated: unit.meteredThousandths === null,
  };
}

export function addPositions(positions: readonly Position[]): Position {
  const total = { programmeTenths: 0, netTenths: 0, meteredThousandths: 0, estimated: false };
  for (const position of positions) {
    total.programmeTenths += position.programmeTenths;
    total.netTenths += position.netTenths;
    total.meteredThousandths += position.meteredThousandths;
    total.estimated ||= position.estimated;
  }
  return total;
}

/** Metered − programme − net: a surplus above zero, a deficit below. */
export function gapThousandths(position: Position): number {
  return position.meteredThousandths - (position.programmeTenths + position.netTenths) * THOUSANDTHS_PER_TENTH;
}

/** SETTLE-4: the part of the net that was not delivered, as a size. */
export function shortfallThousandths(position: Position): number {
  const against = -Math.sign(position.netTenths) * gapThousandths(position);
  return Math.min(Math.abs(position.netTenths) * THOUSANDTHS_PER_TENTH, Math.max(0, against));
}
