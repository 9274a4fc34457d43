import { defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "@/lib/market/fault";
import {
  DAY_MS,
  type Instant,
  type MarketDay,
  instantsAtWallTime,
  addDays,
  isMarketDay,
  parseInstant,
  wallTime,
} from "@/lib/market/periods";
import { isFault } from "@/lib/market/quantities";
import { excerpt } from "../reading";
import { type Cell, cellText } from "./grid";

const m = defineMessages({
  date: [
    "«{value}» no es una fecha. Escríbala como 29/03/2026 o 2026-03-29.",
    "“{value}” is not a date. Write it as 29/03/2026 or 2026-03-29.",
  ],
  monthFirst: [
    "«{value}» parece llevar el mes delante. Las fechas se leen con el día primero: escriba 29/03/2026 o 2026-03-29.",
    "“{value}” seems to have the month first. Dates are read day first: write 29/03/2026 or 2026-03-29.",
  ],
  noOffset: [
    "Al instante «{value}» le falta el desfase o la Z, como en 2026-03-02T11:00:00+01:00.",
    "The instant “{value}” lacks an offset or Z, as in 2026-03-02T11:00:00+01:00.",
  ],
  skipped: [
    "Las {time} no existen el {day}: ese día se adelanta la hora.",
    "There is no {time} on {day}: the clocks go forward that day.",
  ],
  repeated: [
    "Las {time} son ambiguas el {day}: ocurren dos veces. Añada CEST (la primera) o CET, o use el número de periodo.",
    "{time} is ambiguous on {day}: it comes twice. Add CEST (the first) or CET, or use the period number.",
  ],
  wrongZone: ["A las {time} del {day} no rige {zone}.", "{zone} is not in force at {time} on {day}."],
});

/** A reading of Madrid's clocks. */
export interface ClockTime {
  /** `HH:MM:SS` */
  time: string;
  zone?: "CET" | "CEST";
}

export interface DateAndTime {
  day: MarketDay;
  clock: ClockTime | null;
}

const MONTHS = "ene|jan feb mar abr|apr may jun jul ago|aug sep|set oct nov dic|dec"
  .split(" ")
  .map((names) => new RegExp(`^(?:${names})`));
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);
/** 1982 to 2119: a number outside this is not taken for a spreadsheet's date. */
const SERIALS = { first: 30_000, last: 80_000 };

const two = (digits: string | number): string => String(digits).padStart(2, "0");

export function clockTimeIn(text: string): ClockTime | null {
  const [, hours, minutes, seconds = "00", zone] =
    /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)?(?: ?h)?(?: (CES?T))?$/i.exec(text) ?? [];
  if (hours === undefined) return null;
  return { time: `${two(hours)}:${minutes}:${seconds}`, zone: zone?.toUpperCase() as ClockTime["zone"] };
}

/** A spreadsheet holds times as fractions of a day, which are a hair off. */
export function spreadsheetClock(ms: number): { day: string; clock: ClockTime } {
  const shown = cellText(new Date(Math.round(ms / 1000) * 1000));
  return { day: shown.slice(0, 10), clock: { time: shown.slice(11) } };
}

function dayFrom(year = "", month = "", day = ""): string {
  const number = /^\d/.test(month) ? month : MONTHS.findIndex((names) => names.test(month)) + 1;
  const century = year.length > 2 ? "" : Number(year) < 70 ? "20" : "19";
  return `${century}${year}-${two(number)}-${two(day)}`;
}

function writtenDay(text: string): MarketDay | "month-first" | null {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  const dayFirst =
    /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)$/.exec(text) ??
    /^(\d\d?)(?:[-/ ]| de )([a-z]{3,10})\.?(?:[-/ ]| de |, )(\d{4}|\d\d)$/.exec(text);
  const named = /^([a-z]{3,10})\.? (\d\d?),? (\d{4})$/.exec(text);
  const day =
    (yearFirst && dayFrom(yearFirst[1], yearFirst[2], yearFirst[3])) ??
    (dayFirst && dayFrom(dayFirst[3], dayFirst[2], dayFirst[1])) ??
    (named && dayFrom(named[3], named[1], named[2]));
  if (isMarketDay(day)) return day;
  return dayFirst && isMarketDay(dayFrom(dayFirst[3], dayFirst[1], dayFirst[2])) ? "month-first" : null;
}

/** Day first, ISO or a spreadsheet's own, with or without a time. */
export function readDateAndTime(cell: NonNullable<Cell>): DateAndTime | Fault {
  const value = excerpt(cellText(cell));
  const text = value.normalize("NFKC").toLowerCase();
  const serial = /^\d{5}(?:[.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : 0;
  if (cell instanceof Date || (serial >= SERIALS.first && serial <= SERIALS.last)) {
    const read = spreadsheetClock(cell instanceof Date ? cell.getTime() : SPREADSHEET_EPOCH + serial * DAY_MS);
    return isMarketDay(read.day) ? read : fault("TIME-1", m.date, { value });
  }
  const [, date = text, time] = /^(.+?)(?:,? +|t)(\d\d?:\d\d.*)$/.exec(text) ?? [];
  const day = writtenDay(date);
  const clock = time === undefined ? null : clockTimeIn(time);
  if (day === "month-first") return fault("TIME-1", m.monthFirst, { value });
  if (day !== null && /^24:00(?::00)?$/.test(time ?? "")) return { day: addDays(day, 1), clock: { time: "00:00:00" } };
  return day === null || (time !== undefined && clock === null) ? fault("TIME-1", m.date, { value }) : { day, clock };
}

export function instantAt(day: MarketDay, { time, zone }: ClockTime): Instant | Fault {
  const values = { day, time: time.slice(0, 5), zone: zone ?? "" };
  const all = instantsAtWallTime(day, time);
  if (all.length === 0) return fault("TIME-1", m.skipped, values);
  const offset = zone === "CEST" ? "+02:00" : "+01:00";
  const [first, second] = zone ? all.filter((instant) => wallTime(instant).offset === offset) : all;
  if (first === undefined) return fault("TIME-1", m.wrongZone, values);
  return second === undefined ? first : fault("TIME-1", m.repeated, values);
}

/** An ISO instant, or a date and time in Madrid. A date alone is returned as such, for the caller to judge. */
export function readMoment(cell: NonNullable<Cell>): Instant | MarketDay | Fault {
  if (typeof cell === "string") {
    const instant = parseInstant(cell);
    if (instant !== null) return instant;
    if (/^\d{4}-\d\d-\d\dT[\d:.]+$/i.test(cell)) return fault("TIME-1", m.noOffset, { value: excerpt(cell) });
  }
  const read = readDateAndTime(cell);
  if (isFault(read)) return read;
  return read.clock ? instantAt(read.day, read.clock) : read.day;
}
