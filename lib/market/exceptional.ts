import { divideRounded, type Scale } from "./quantities";
import type { Direction } from "./terms";

/** EXCEPT-2. The coefficient of each direction, in hundredths. */
export const EXCEPTIONAL_PERCENT: Record<Direction, number> = { up: 115, down: 85 };

/** A price in cents times a coefficient in hundredths has four decimals, and is never rounded. */
export const EXCEPTIONAL_PRICE: Scale = { decimals: 4, unit: "€/MWh", max: 9_999_999 * EXCEPTIONAL_PERCENT.up };

export interface PeriodPrices {
  marginalCents: Record<Direction, number | null>;
  dayAheadCents: number | null;
}

export interface ExceptionalValue {
  /** The price that the coefficient multiplies. */
  basis: "marginal" | "day-ahead";
  baseCents: number;
  percent: number;
  /** On the `EXCEPTIONAL_PRICE` scale. */
  priceTenThousandths: number;
  /** Positive when the unit collects. */
  amountCents: number;
  /** At a negative price the coefficient works against the unit, and the operator must be warned. */
  worseOff: boolean;
}

/** EXCEPT-2, for an energy above zero in a direction. Null while the price that it needs is unknown. */
export function valueExceptional(
  direction: Direction,
  energyTenths: number,
  prices: PeriodPrices,
): ExceptionalValue | null {
  const marginalCents = prices.marginalCents[direction];
  const baseCents = marginalCents ?? prices.dayAheadCents;
  if (baseCents === null) return null;
  const percent = EXCEPTIONAL_PERCENT[direction];
  const priceTenThousandths = baseCents * percent;
  const signedTenths = direction === "up" ? energyTenths : -energyTenths;
  return {
    basis: marginalCents === null ? "day-ahead" : "marginal",
    baseCents,
    percent,
    priceTenThousandths,
    amountCents: divideRounded(BigInt(signedTenths) * BigInt(priceTenThousandths), 1000n),
    worseOff: baseCents < 0,
  };
}
