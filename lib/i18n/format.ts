import {
  type Instant,
  type MarketDay,
  MINUTE_MS,
  PERIOD_MS,
  dayOf,
  isRepeatedHour,
  periodNumber,
  wallTime,
} from "@/lib/market/periods";
import { ENERGY, MONEY, POWER, PRICE, type Scale, formatQuantity } from "@/lib/market/quantities";
import { type Text, inEachLocale } from "./text";

/** A figure with its unit, which never wraps away from it. */
export function quantityText(quantity: number, scale: Scale): Text {
  return inEachLocale((locale) => `${formatQuantity(quantity, scale, locale)}\u00a0${scale.unit}`);
}

export const energyText = (tenths: number): Text => quantityText(tenths, ENERGY);
export const powerText = (tenths: number): Text => quantityText(tenths, POWER);
export const priceText = (cents: number): Text => quantityText(cents, PRICE);
export const moneyText = (cents: number): Text => quantityText(cents, MONEY);

/** Tells October's two 02:00 hours apart (TIME-1). */
function zoneSuffix(instant: Instant): string {
  if (!isRepeatedHour(instant)) return "";
  return wallTime(instant).offset === "+02:00" ? " CEST" : " CET";
}

/** Madrid time: `10:05`, or `10:05:00`. */
export function formatTime(instant: Instant, seconds = false): string {
  return wallTime(instant).time.slice(0, seconds ? 8 : 5) + zoneSuffix(instant);
}

/** `02/03/2026`, in both languages. */
export function formatDay(day: MarketDay): string {
  return day.split("-").reverse().join("/");
}

export function formatDateTime(instant: Instant, seconds = false): string {
  return `${formatDay(dayOf(instant))} ${formatTime(instant, seconds)}`;
}

/** `11:00–12:00` */
export function formatHours(periodStart: Instant): string {
  const from = wallTime(periodStart).time.slice(0, 5);
  const until = new Date(Date.parse(`1970-01-01T${from}Z`) + PERIOD_MS).toISOString().slice(11, 16);
  return `${from}–${until === "00:00" ? "24:00" : until}${zoneSuffix(periodStart)}`;
}

/** `H12` */
export function formatPeriodNumber(periodStart: Instant): string {
  return `H${periodNumber(periodStart)}`;
}

/** `H12 (11:00–12:00)` */
export function formatPeriod(periodStart: Instant): string {
  return `${formatPeriodNumber(periodStart)} (${formatHours(periodStart)})`;
}

/** `02/03/2026 H12 (11:00–12:00)` */
export function formatDayPeriod(periodStart: Instant): string {
  return `${formatDay(dayOf(periodStart))} ${formatPeriod(periodStart)}`;
}

const LONG_DAY: Intl.DateTimeFormatOptions = {
  weekday: "long",
  day: "numeric",
  month: "long",
  year: "numeric",
  timeZone: "UTC",
};

export function longDayText(day: MarketDay): Text {
  return inEachLocale((locale) => new Date(day).toLocaleDateString(locale === "es" ? "es-ES" : "en-GB", LONG_DAY));
}

/** `04:59`, `3 h 04 min` or `2 d 3 h`; never below zero. */
export function formatDuration(ms: number): string {
  const seconds = Math.max(0, Math.ceil(ms / 1000));
  const minutes = Math.floor((seconds * 1000) / MINUTE_MS);
  const hours = Math.floor(minutes / 60);
  const two = (value: number): string => String(value).padStart(2, "0");
  if (hours >= 24) return `${Math.floor(hours / 24)} d ${hours % 24} h`;
  return hours > 0 ? `${hours} h ${two(minutes % 60)} min` : `${two(minutes)}:${two(seconds % 60)}`;
}
