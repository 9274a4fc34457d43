import type { PeriodPrices } from "../exceptional";
import { sum } from "../quantities";
import { type Direction, directionOf } from "../terms";
import { energyLines, meanPriceCents } from "./energy-lines";
import { groupsOf } from "./groups";
import { type PricedLine, memberOf, priced } from "./lines";
import { type SettledUnit, THOUSANDTHS_PER_TENTH, addPositions, netTenths, shortfallThousandths } from "./period";

/** The share of the base price that undelivered energy pays. */
export const PENALTY_PERCENT: Record<Direction, number> = { up: 20, down: 100 };

function sideOf(unit: SettledUnit): Direction | "zone" | null {
  if (unit.zone !== null) return "zone";
  return netTenths(unit) === 0 ? null : directionOf(netTenths(unit));
}

function shortNoticeTenths({ shortNotice, marketTenths }: SettledUnit, direction: Direction): number {
  if (!shortNotice) return 0;
  const market = directionOf(marketTenths) === direction ? shortNotice.marketTenths : 0;
  return market + shortNotice.exceptionalTenths[direction];
}

/** SETTLE-4: a line for each group with a net. That of a group that delivered it all has no amount. */
export function complianceLines(
  units: readonly SettledUnit[],
  prices: PeriodPrices & { dayAheadCents: number },
): PricedLine[] {
  return groupsOf(units, sideOf).flatMap((group) => {
    const members = group.units.map(memberOf);
    const position = addPositions(members);
    if (position.netTenths === 0) return [];
    const direction = directionOf(position.netTenths);
    const assigned = group.units.flatMap((unit) => energyLines(unit, prices));
    const baseCents = direction === "up" ? meanPriceCents(assigned, "up") : prices.dayAheadCents;
    if (baseCents === null) throw new Error("A group with net up has no up energy");

    const shortfall = shortfallThousandths(position);
    const atShortNotice = (those: SettledUnit[]): number =>
      sum(those.map((unit) => shortNoticeTenths(unit, direction)));
    const waivedTenths = atShortNotice(group.units.filter((unit) => unit.shortNotice?.waived));
    const waivedThousandths = Math.min(shortfall, waivedTenths * THOUSANDTHS_PER_TENTH);
    return priced({
      party: group.party,
      unitCode: null,
      energyThousandths: waivedThousandths - shortfall,
      priceTenThousandths: Math.abs(baseCents) * PENALTY_PERCENT[direction],
      working: {
        concept: "non-compliance",
        direction,
        members,
        shortfallThousandths: shortfall,
        baseCents,
        shortNoticeTenths: atShortNotice(group.units),
        waivedThousandths,
      },
    });
  });
}
