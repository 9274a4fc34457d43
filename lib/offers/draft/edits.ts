import type { Locale } from "@/lib/i18n/text";
import { BLANK_ROW, type DraftRow, isBlank, tidyCell } from "@/lib/market/offer-draft";
import { type Instant, wallTime } from "@/lib/market/periods";
import { divideRounded } from "@/lib/market/quantities";

/** The editor's operations on a ladder's rows. None changes its input. */

export function withoutTrailingBlanks(rows: DraftRow[]): DraftRow[] {
  return rows.slice(0, rows.findLastIndex((row) => !isBlank(row) || row.indivisible) + 1);
}

export function setRow(rows: readonly DraftRow[], index: number, change: Partial<DraftRow>): DraftRow[] {
  const grown = Array.from({ length: Math.max(rows.length, index + 1) }, (_, at) => rows[at] ?? BLANK_ROW);
  return withoutTrailingBlanks(grown.map((row, at) => (at === index ? { ...row, ...change } : row)));
}

export interface Adjustment {
  shiftCents: number;
  /** In hundredths of a percent: 11,000 makes each energy a tenth larger. */
  scaleHundredths: number;
}

export const NO_ADJUSTMENT: Adjustment = { shiftCents: 0, scaleHundredths: 10_000 };

export function adjustRows(
  rows: readonly DraftRow[],
  { shiftCents, scaleHundredths }: Adjustment,
  locale: Locale,
): DraftRow[] {
  return rows.map((row) => ({
    ...row,
    energy: tidyCell(row.energy, "energy", locale, (tenths) =>
      divideRounded(BigInt(tenths) * BigInt(scaleHundredths), 10_000n),
    ),
    price: tidyCell(row.price, "price", locale, (cents) => cents + shiftCents),
  }));
}

/**
 * The period of another day that a period is copied from: the one at the same time on the clock. Across a clock
 * change, the hour before stands in for March's missing one, and October's two share the one 02:00.
 */
export function matchingPeriod<Period extends { periodStart: Instant }>(
  target: Instant,
  source: readonly Period[],
): Period | undefined {
  const { time, offset } = wallTime(target);
  const same = source.filter((period) => wallTime(period.periodStart).time === time);
  return (
    same.find((period) => wallTime(period.periodStart).offset === offset) ??
    same[0] ??
    source.findLast((period) => wallTime(period.periodStart).time < time)
  );
}
