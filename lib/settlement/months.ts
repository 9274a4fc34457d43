import { type Text, inEachLocale } from "@/lib/i18n/text";
import { type MarketDay, type Span, addDays, isMarketDay, spanOfDay } from "@/lib/market/periods";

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

export function spanOfMonth(month: Month): Span {
  const { from, to } = boundsOf(month);
  return { startsAt: spanOfDay(from).startsAt, endsAt: spanOfDay(to).endsAt };
}

/** `marzo de 2026` */
export function monthText(month: Month): Text {
  const style = { month: "long", year: "numeric", timeZone: "UTC" } as const;
  return inEachLocale((locale) =>
    new Date(`${month}-01`).toLocaleDateString(locale === "es" ? "es-ES" : "en-GB", style),
  );
}
