import { DAY_MS, type MarketDay, type Span, addDays, isMarketDay, startOfDay } from "@/lib/market/periods";

/** Whole market days, both included. */
export interface DayRange {
  from: MarketDay;
  to: MarketDay;
}

export const MOST_DAYS = 366;
/** For a row for each unit and period. */
export const MOST_DAYS_IN_DETAIL = 31;
const DEFAULT_DAYS = 7;

export function daysIn({ from, to }: DayRange): number {
  return (Date.parse(to) - Date.parse(from)) / DAY_MS + 1;
}

export function lastDays(count: number, to: MarketDay): DayRange {
  return { from: addDays(to, 1 - count), to };
}

export function spanOfRange({ from, to }: DayRange): Span {
  return { startsAt: startOfDay(from), endsAt: startOfDay(addDays(to, 1)) };
}

/** The `from` and `to` of an address, put in order; by default the last week. Of a longer range, the last year counts. */
export function rangeIn(query: { from?: string; to?: string }, today: MarketDay): DayRange & { shortened: boolean } {
  const end = isMarketDay(query.to) ? query.to : today;
  const start = isMarketDay(query.from) ? query.from : lastDays(DEFAULT_DAYS, end).from;
  const range = start <= end ? { from: start, to: end } : { from: end, to: start };
  const shortened = daysIn(range) > MOST_DAYS;
  return { ...(shortened ? lastDays(MOST_DAYS, range.to) : range), shortened };
}
