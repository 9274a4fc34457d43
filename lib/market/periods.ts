import { Temporal } from "temporal-polyfill";

/** Milliseconds since the epoch. A period is identified by the instant at which it starts (TIME-1). */
export type Instant = number;
/** A Europe/Madrid calendar day, `YYYY-MM-DD`. */
export type MarketDay = string;

export const MARKET_ZONE = "Europe/Madrid";
export const MINUTE_MS = 60_000;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;
export const PERIOD_MS = HOUR_MS;

/** From `startsAt`, up to but not including `endsAt`. */
export interface Span {
  startsAt: Instant;
  endsAt: Instant;
}

export interface WallTime {
  day: MarketDay;
  /** `HH:MM:SS` */
  time: string;
  /** `+01:00` or `+02:00` */
  offset: string;
}

const zoned = (instant: Instant): Temporal.ZonedDateTime =>
  Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(MARKET_ZONE);

// Zone look-ups are slow and the same few days are asked for on every row and keystroke.
function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) {
      if (known.size > 20_000) known.clear();
      known.set(key, compute(key));
    }
    return known.get(key) as Value;
  };
}

const offsetInHour = remembered((hour: number) => {
  const { offset, offsetNanoseconds } = zoned(hour * HOUR_MS);
  return { offset, offsetMs: offsetNanoseconds / 1e6 };
});

export function wallTime(instant: Instant): WallTime {
  const { offset, offsetMs } = offsetInHour(Math.floor(instant / HOUR_MS));
  const local = new Date(instant + offsetMs).toISOString();
  return { day: local.slice(0, 10), time: local.slice(11, 19), offset };
}

export function dayOf(instant: Instant): MarketDay {
  return wallTime(instant).day;
}

const isInCalendar = remembered((day: string): boolean => {
  const midnight = Date.parse(day);
  return !Number.isNaN(midnight) && new Date(midnight).toISOString().startsWith(day);
});

export function isMarketDay(text: unknown): text is MarketDay {
  return typeof text === "string" && /^(19[7-9]\d|2\d{3})-\d\d-\d\d$/.test(text) && isInCalendar(text);
}

export function addDays(day: MarketDay, days: number): MarketDay {
  return new Date(Date.parse(day) + days * DAY_MS).toISOString().slice(0, 10);
}

export const startOfDay = remembered(
  (day: MarketDay): Instant => Temporal.PlainDate.from(day).toZonedDateTime(MARKET_ZONE).epochMilliseconds,
);

export function spanOfDay(day: MarketDay): Span {
  return { startsAt: startOfDay(day), endsAt: startOfDay(addDays(day, 1)) };
}

export function spanOfPeriod(periodStart: Instant): Span {
  return { startsAt: periodStart, endsAt: periodStart + PERIOD_MS };
}

export function periodAt(instant: Instant): Instant {
  return Math.floor(instant / PERIOD_MS) * PERIOD_MS;
}

export function isPeriodStart(instant: Instant): boolean {
  return instant === periodAt(instant);
}

/** The periods that a span touches. */
export function periodsIn({ startsAt, endsAt }: Span): Instant[] {
  const periods: Instant[] = [];
  for (let start = periodAt(startsAt); start < endsAt; start += PERIOD_MS) periods.push(start);
  return periods;
}

export function periodsOfDay(day: MarketDay): Instant[] {
  return periodsIn(spanOfDay(day));
}

/** From 1: H1 is 00:00–01:00. */
export function periodNumber(periodStart: Instant): number {
  return Math.floor((periodStart - startOfDay(dayOf(periodStart))) / PERIOD_MS) + 1;
}

export function periodByNumber(day: MarketDay, number: number): Instant | null {
  const { startsAt, endsAt } = spanOfDay(day);
  const start = startsAt + (number - 1) * PERIOD_MS;
  return Number.isInteger(number) && number >= 1 && start < endsAt ? start : null;
}

/** The instants at which Madrid's clocks show `HH:MM[:SS]`: none in March's gap, two in October's repeat. */
export function instantsAtWallTime(day: MarketDay, time: string): Instant[] {
  const shown = time.length === 5 ? `${time}:00` : time;
  const asUtc = Date.parse(`${day}T${shown}Z`);
  if (Number.isNaN(asUtc)) return [];
  return [asUtc - 2 * HOUR_MS, asUtc - HOUR_MS].filter((instant) => wallTime(instant).time === shown);
}

export function isRepeatedHour(instant: Instant): boolean {
  const { day, time } = wallTime(instant);
  return instantsAtWallTime(day, time).length > 1;
}

const ISO_INSTANT = /^(\d{4}-\d\d-\d\d)[T ](?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d(?::?\d\d)?)$/i;

/** ISO 8601 with an offset or `Z`; anything else is `null`. */
export function parseInstant(text: string): Instant | null {
  if (!isMarketDay(ISO_INSTANT.exec(text)?.[1])) return null;
  const instant = Date.parse(
    text
      .toUpperCase()
      .replace(" ", "T")
      .replace(/(?<=:.*)([+-]\d\d)$/, "$1:00"),
  );
  return Number.isNaN(instant) ? null : instant;
}

/** ISO 8601 in UTC, with milliseconds only when there are some. */
export function toIso(instant: Instant): string {
  return new Date(instant).toISOString().replace(".000Z", "Z");
}

export function overlaps(a: Span, b: Span): boolean {
  return a.startsAt < b.endsAt && b.startsAt < a.endsAt;
}
