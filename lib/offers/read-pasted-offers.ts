import { z } from "zod";
import { columnNames } from "@/lib/formats/headings";
import { groupOffers } from "@/lib/formats/offer-file";
import { readOffers, refuseFaultyOffers } from "@/lib/formats/offers";
import { at, isFileFault } from "@/lib/formats/reading";
import { timeNames } from "@/lib/formats/table/time-fields";
import { formatDay } from "@/lib/i18n/format";
import { DEFAULT_LOCALE, LOCALES, type Locale, defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, Refusal, attempt, refuse } from "@/lib/market/fault";
import { code, marketDay } from "@/lib/market/input";
import { checkLadder } from "@/lib/market/offer-rules";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import { type Instant, type MarketDay, dayOf } from "@/lib/market/periods";
import type { Ladders } from "@/lib/market/terms";
import { TRADER } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({
  elsewhere: [
    "No se ha pegado nada: la tabla incluye ofertas de {unit} para el {day}. Para varias unidades o días, use «Subir fichero».",
    "Nothing was pasted: the table has offers of {unit} for {day}. For several units or days, use “Upload a file”.",
  ],
});

const { unit, direction, block, energy, price, indivisible } = columnNames;
const COLUMNS = [unit, timeNames.date, timeNames.period, direction, block, energy, price, indivisible];

/** A range is often copied without its heading, and a unit's day without saying which unit or day. */
function asWholeTable(
  text: string,
  unitCode: string,
  day: MarketDay,
  locale: Locale,
): { table: string; added: number } {
  const rows = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(text.includes("\t") ? "\t" : ";"));
  const [first = []] = rows;
  const headless = first.some((cell) => /^\s*H?\d/.test(cell));
  if (headless) rows.unshift(COLUMNS.slice(first.length > 6 ? 0 : 2).map((name) => name[locale]));
  const has = (name: RegExp): boolean => rows[0]?.some((cell) => name.test(cell.trim())) ?? false;
  const add = (heading: string, value: string): void =>
    rows.forEach((row, index) => row.some(Boolean) && row.unshift(index === 0 ? heading : value));
  if (!has(/^(unidad|unit|up\b|c[oó]digo)/i)) add("Unit", unitCode);
  if (!has(/^(fecha|date|d[ií]a|day|inicio|start|period ?start)/i)) add("Date", day);
  const width = rows[0]?.length ?? 0;
  const padded = rows.map((row) => [...row, ...Array<string>(Math.max(0, width - row.length)).fill("")]);
  return { table: padded.map((row) => `${row.join("\t")}\n`).join(""), added: Number(headless) };
}

/** Rows are counted as they were pasted, without the heading that was added. */
function inPastedRows(found: Fault, added: number): Fault {
  return isFileFault(found) && found.place.row ? at({ ...found.place, row: found.place.row - added }, found) : found;
}

/** Reads a pasted table of blocks with the reader of offer files. It stores nothing. */
export const readPastedOffers = defineVerb({
  access: TRADER,
  input: z.object({
    text: z.string().max(500_000),
    unitCode: code,
    day: marketDay,
    locale: z.enum(LOCALES).default(DEFAULT_LOCALE),
  }),
  async run(_, { text, unitCode, day, locale }): Promise<(Ladders & { periodStart: Instant })[]> {
    const { table, added } = asWholeTable(text, unitCode, day, locale);
    const read = await attempt(async () => {
      const file = await readOffers(Buffer.from(table));
      const stray = file.rows.find((row) => row.unitCode !== unitCode || dayOf(row.periodStart) !== day);
      if (stray)
        refuse(PORTAL_RULES.input, m.elsewhere, { unit: stray.unitCode, day: formatDay(dayOf(stray.periodStart)) });
      refuseFaultyOffers(file);
      return file;
    });
    if (!read.ok) throw new Refusal(read.faults.map((found) => inPastedRows(found, added)));
    return groupOffers(read.value.rows).map(({ periodStart, up, down }) => ({
      periodStart,
      up: checkLadder(up, DEFAULT_PARAMETERS).blocks,
      down: checkLadder(down, DEFAULT_PARAMETERS).blocks,
    }));
  },
});
