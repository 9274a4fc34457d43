import { formatDay, formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import {
  DAY_MS,
  type Instant,
  type MarketDay,
  PERIOD_MS,
  dayOf,
  isPeriodStart,
  parseInstant,
  periodByNumber,
  periodsOfDay,
  startOfDay,
  wallTime,
} from "@/lib/market/periods";
import { isFault } from "@/lib/market/quantities";
import { excerpt } from "../reading";
import { type ClockTime, clockTimeIn, instantAt, readDateAndTime, readMoment, spreadsheetClock } from "./dates";
import { type Clues, type Field, field, missingValue, wholeNumberIn } from "./fields";
import { type Cell, cellText } from "./grid";
import type { Heading } from "./header";

const m = defineMessages({
  noSuchPeriod: [
    "El {day} tiene {count} periodos, del 1 al {count}: no existe el {number}.",
    "{day} has {count} periods, 1 to {count}: there is no {number}.",
  ],
  notAPeriod: [
    "«{value}» no es un periodo. Escriba su número (12 o H12) o su hora de inicio (11:00).",
    "“{value}” is not a period. Write its number (12 or H12) or the time it starts (11:00).",
  ],
  bareHour: [
    "La hora «{value}» es ambigua: puede ser el periodo H{value} o las {value}:00. Llame a la columna «Periodo» o escriba {value}:00.",
    "The hour “{value}” is ambiguous: it could be period H{value} or {value}:00. Name the column “Period”, or write {value}:00.",
  ],
  notOnTheHour: [
    "Un periodo empieza a una hora en punto y dura una hora.",
    "A period starts on the hour and lasts an hour.",
  ],
  noPeriod: ["Falta el periodo o la hora de ese día.", "The period or time of that day is missing."],
  endOfDay: [
    "Una fecha sola es ambigua como final: puede incluir ese día o no. Añada la hora.",
    "A date alone is ambiguous as an end: it may include that day or not. Add the time.",
  ],
  noColumn: ["Falta la columna «{name}».", "The column “{name}” is missing."],
  disagree: [
    "La fila indica dos momentos distintos: {first} y {second}.",
    "The row names two different times: {first} and {second}.",
  ],
});

export const timeNames = defineMessages({
  date: ["Fecha", "Date"],
  period: ["Periodo", "Period"],
  hour: ["Hora", "Hour"],
  start: ["Inicio", "Start"],
});

const DATE: Heading = {
  name: timeNames.date,
  aliases: ["día", "day", "fecha de entrega", "delivery date", "delivery day", "día de mercado", "market day"],
  isTime: true,
};
const PERIOD: Heading = {
  name: timeNames.period,
  aliases: ["nº periodo", "nº de periodo", "número de periodo", "period number", "period no", "periodo horario"],
  isTime: true,
};
const HOUR: Heading = { name: timeNames.hour, aliases: ["time", "horas", "hours"], isTime: true };
const START: Heading = {
  name: timeNames.start,
  aliases: [
    ...["period start", "inicio del periodo", "inicio periodo", "hora de inicio", "hora inicio", "start time"],
    ...["fecha y hora", "fecha hora", "date and time", "datetime", "timestamp", "instante", "instant"],
  ],
  isTime: true,
};

/** What a bare number means in a column. */
type Numbering = "period" | "clock" | "unknown";

/** Under "Hour", 1 to 23 could be either: only a 0, or a 24 or 25, tells. */
function numberingOf(cells: Cell[]): Numbering {
  const numbers = new Set(cells.map(wholeNumberIn));
  if (numbers.has(24) || numbers.has(25)) return "period";
  return numbers.has(0) ? "clock" : "unknown";
}

function numbered(day: MarketDay, number: number): Instant | Fault {
  return (
    periodByNumber(day, number) ??
    fault("TIME-1", m.noSuchPeriod, { day: formatDay(day), number, count: periodsOfDay(day).length })
  );
}

/** `11:00`, `11:00–12:00`, or a spreadsheet's time of day. */
function clockIn(cell: NonNullable<Cell>): ClockTime | null {
  if (cell instanceof Date) {
    const { day, clock } = spreadsheetClock(cell.getTime());
    return ["1899-12-30", "1904-01-01"].includes(day) ? clock : null;
  }
  const text = excerpt(String(cell));
  const [, from, until, zone = ""] = /^(\d\d?:\d\d) ?[-–] ?(\d\d?:\d\d)( CES?T)?$/i.exec(text) ?? [];
  if (from === undefined || until === undefined) return clockTimeIn(text);
  const ms = (time: string): number => Date.parse(`1970-01-01T${time.padStart(5, "0")}Z`);
  return (ms(until) - ms(from) + DAY_MS) % DAY_MS === PERIOD_MS ? clockTimeIn(from + zone) : null;
}

function periodIn(cell: NonNullable<Cell>, day: MarketDay | null, numbering: Numbering): Instant | Fault | "no-day" {
  const value = excerpt(cellText(cell));
  const labelled = /^[hp] ?(\d{1,3})$/i.exec(value)?.[1];
  const number = labelled ? Number(labelled) : wholeNumberIn(cell);
  if (number !== null && number < 1000) {
    if (day === null) return "no-day";
    if (labelled || numbering === "period") return numbered(day, number);
    const clock = numbering === "clock" ? clockTimeIn(`${number}:00`) : null;
    return clock ? instantAt(day, clock) : fault("TIME-1", m.bareHour, { value: number });
  }
  const clock = clockIn(cell);
  if (clock) return day === null ? "no-day" : instantAt(day, clock);
  const moment = readMoment(cell);
  if (typeof moment === "string") return fault("TIME-1", m.noPeriod);
  return isFault(moment) && !/\d{4}/.test(value) ? fault("TIME-1", m.notAPeriod, { value }) : moment;
}

const blame = (index: number, found: Fault): Fault => ({ ...found, path: [index] });

function readPeriod([date, ...others]: readonly (Cell | undefined)[], hours: Numbering): Instant | Fault {
  const dateInstant = typeof date === "string" ? parseInstant(date) : null;
  const dated = date === null || date === undefined || dateInstant !== null ? null : readDateAndTime(date);
  if (isFault(dated)) return blame(0, dated);
  const day = dateInstant === null ? (dated?.day ?? null) : dayOf(dateInstant);

  let start: Instant | null = null;
  for (const [index, cell] of others.entries()) {
    if (cell === null || cell === undefined) continue;
    const read = periodIn(cell, day, (["period", hours, "unknown"] as const)[index] ?? "unknown");
    if (read === "no-day") return blame(0, missingValue());
    if (isFault(read)) return blame(index + 1, read);
    if (!isPeriodStart(read)) return blame(index + 1, fault("TIME-1", m.notOnTheHour));
    const first =
      start !== null && start !== read ? formatDayPeriod(start) : day && day !== dayOf(read) && formatDay(day);
    if (first) return blame(index + 1, fault("TIME-1", m.disagree, { first, second: formatDayPeriod(read) }));
    start = read;
    // "Hour" beside "Period" is then only a label, unless it is plainly a time.
    if (index === 0 && hours === "unknown" && wholeNumberIn(others[1]) !== null) others[1] = null;
  }
  if (start !== null) {
    const clock = dated?.clock?.time ?? "00:00:00";
    if (clock === "00:00:00" || clock === wallTime(start).time) return start;
    return blame(0, fault("TIME-1", m.disagree, { first: clock.slice(0, 5), second: formatDayPeriod(start) }));
  }

  const emptyColumn = others.indexOf(null);
  if (emptyColumn >= 0 || date === null || date === undefined) return blame(emptyColumn + 1, missingValue());
  const moment = readMoment(date);
  if (typeof moment === "string") return fault("TIME-1", m.noPeriod);
  return isFault(moment) || isPeriodStart(moment) ? moment : fault("TIME-1", m.notOnTheHour);
}

/** A spreadsheet's plain dates look like midnights, so those alone do not count as times. */
function holdsNoTime(cell: Cell): boolean {
  const read = cell === null ? null : readDateAndTime(cell);
  return read === null || (!isFault(read) && (read.clock?.time ?? "00:00:00") === "00:00:00");
}

/** One column is enough when it holds whole instants. When it does not, its partner is missing. */
function requirePartner({ cellsUnder }: Clues): void {
  const [dates, times] = [cellsUnder(DATE), [PERIOD, HOUR, START].flatMap(cellsUnder)];
  if (times.length === 0 && dates.every(holdsNoTime)) refuse(PORTAL_RULES.file, m.noColumn, { name: PERIOD.name });
  if (dates.length === 0 && times.every((cell) => cell === null || periodIn(cell, null, "period") === "no-day")) {
    refuse(PORTAL_RULES.file, m.noColumn, { name: DATE.name });
  }
}

/** A period (TIME-1): a date and a period number, a date and a time, or an instant. Where several are given they agree. */
export const periodField: Field<Instant> = {
  headings: [DATE, PERIOD, HOUR, START],
  needs: [[DATE, PERIOD], [DATE], [START], [PERIOD], [HOUR]],
  reader: (clues) => {
    requirePartner(clues);
    const hours = numberingOf(clues.cellsUnder(HOUR));
    // The same few periods come on every row.
    const known = new Map<string, Instant | Fault>();
    return (cells) => {
      const key = JSON.stringify(cells);
      const read = known.get(key) ?? readPeriod(cells, hours);
      known.set(key, read);
      return read;
    };
  },
};

/** An ISO instant, or a date and time in Madrid. A date alone is the start of that day, unless `needsTime`. */
export function instantField(heading: Heading, { needsTime = false } = {}): Field<Instant> {
  return field({ ...heading, isTime: true }, (cell) => {
    const moment = readMoment(cell);
    if (typeof moment !== "string") return moment;
    return needsTime ? fault("TIME-1", m.endOfDay) : startOfDay(moment);
  });
}
