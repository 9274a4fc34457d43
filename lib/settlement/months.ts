import { type MarketDay, addDays, isMarketDay } from "@/lib/market/periods";

/** `YYYY-MM` */
export type Month = string;

export const monthOf = (day: MarketDay): Month => day.slice(0, 7);

export function isMonth(text: unknown): text is Month {
  return typeof text === "string" && isMarketDay(`${text}-01`);
}

export function addMonths(month: Month, months: number): Month {
  const first = new Date(`${month}-01`);
  first.setUTCMonth(first.getUTCMonth() + months);
  return monthOf(first.toISOString());
}

export function boundsOf(month: Month): { from: MarketDay; to: MarketDay } {
  return { from: `${month}-01`, to: addDays(`${addMonths(month, 1)}-01`, -1) };
}

/** Both ends included. */
export function daysBetween(from: MarketDay, to: MarketDay): MarketDay[] {
  const days: MarketDay[] = [];
  for (let day = from; day <= to; day = addDays(day, 1)) days.push(day);
  return days;
}
