import { defineMessages } from "@/lib/i18n/text";
import { type PeriodPrices, valueExceptional } from "../exceptional";
import { refuse } from "../fault";
import { divideRounded } from "../quantities";
import { DIRECTIONS, type Direction, directionOf, directionWords, signed } from "../terms";
import { type PricedLine, TEN_THOUSANDTHS_PER_CENT, type Working, priced } from "./lines";
import { type SettledUnit, THOUSANDTHS_PER_TENTH } from "./period";

const m = defineMessages({
  noMarginal: [
    "{code} tiene energía de gestión de desvíos {direction}, y falta el precio marginal de ese sentido.",
    "{code} has {direction} market energy, and the marginal price of that direction is missing.",
  ],
  noTertiaryPrice: [
    "{code} tiene energía terciaria, y falta su precio.",
    "{code} has tertiary energy, and its price is missing.",
  ],
  noDayAhead: [
    "Falta el precio del mercado diario, sin el cual no se puede liquidar el periodo.",
    "The day-ahead price is missing, and the period cannot be settled without it.",
  ],
});

export function refuseWithoutDayAhead(): never {
  return refuse("SETTLE-7", m.noDayAhead, undefined, ["dayAheadPrice"]);
}

/** SETTLE-1 to 3: a unit's market, exceptional and tertiary energy, to its subject. */
export function energyLines(unit: SettledUnit, prices: PeriodPrices): PricedLine[] {
  const { code, marketTenths, tertiaryTenths, shortNotice } = unit;
  const lines: PricedLine[] = [];
  const add = (tenths: number, priceTenThousandths: number, working: Working): void => {
    const energyThousandths = tenths * THOUSANDTHS_PER_TENTH;
    lines.push(priced({ party: unit.subject, unitCode: code, energyThousandths, priceTenThousandths, working }));
  };

  if (marketTenths !== 0) {
    const direction = directionOf(marketTenths);
    const cents =
      prices.marginalCents[direction] ??
      refuse("SETTLE-1", m.noMarginal, { code, direction: directionWords[direction] }, ["marginalPrice", direction]);
    const shortNoticeTenths = shortNotice?.marketTenths ?? 0;
    add(marketTenths, cents * TEN_THOUSANDTHS_PER_CENT, { concept: "market", shortNoticeTenths });
  }
  for (const direction of DIRECTIONS) {
    const tenths = unit.exceptionalTenths[direction];
    if (tenths === 0) continue;
    const { basis, baseCents, percent, priceTenThousandths } =
      valueExceptional(direction, tenths, prices) ?? refuseWithoutDayAhead();
    const shortNoticeTenths = shortNotice?.exceptionalTenths[direction] ?? 0;
    const working = { concept: "exceptional", shortNoticeTenths, basis, baseCents, percent } as const;
    add(signed(direction, tenths), priceTenThousandths, working);
  }
  if (tertiaryTenths !== 0) {
    const cents = unit.tertiaryPriceCents ?? refuse("SETTLE-3", m.noTertiaryPrice, { code });
    add(tertiaryTenths, cents * TEN_THOUSANDTHS_PER_CENT, { concept: "tertiary" });
  }
  return lines;
}

/** The mean price of the lines in one direction, weighted by energy and rounded to cents; `null` if there are none. */
export function meanPriceCents(lines: readonly PricedLine[], direction: Direction): number | null {
  let [energy, value] = [0n, 0n];
  for (const line of lines) {
    if (directionOf(line.energyThousandths) !== direction) continue;
    energy += BigInt(line.energyThousandths);
    value += BigInt(line.energyThousandths) * BigInt(line.priceTenThousandths);
  }
  return energy === 0n ? null : divideRounded(value, energy * BigInt(TEN_THOUSANDTHS_PER_CENT));
}
