import { z } from "zod";
import { groupOffers } from "@/lib/formats/offer-file";
import { readOffers, refuseFaultyOffers } from "@/lib/formats/offers";
import { formatDay } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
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

const COLUMNS = ["Unit", "Date", "Period", "Direction", "Block", "Energy", "Price", "Indivisible"];

/** A range is often copied without its heading, and a unit's day without saying which unit or day. */
function asWholeTable(text: string, unitCode: string, day: MarketDay): string {
  const rows = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line) => line.split(text.includes("\t") ? "\t" : ";"));
  const [first = []] = rows;
  if (first.some((cell) => /^\s*H?\d/.test(cell)))
    rows.unshift(COLUMNS.slice(first.length > 6 ? 0 : 2).slice(0, first.length));
  const has = (name: RegExp): boolean => rows[0]?.some((cell) => name.test(cell.trim())) ?? false;
  const add = (heading: string, value: string): void =>
    rows.forEach((row, index) => row.some(Boolean) && row.unshift(index === 0 ? heading : value));
  if (!has(/^(unidad|unit|up\b|c[oó]digo)/i)) add("Unit", unitCode);
  if (!has(/^(fecha|date|d[ií]a|day|inicio|start|period ?start)/i)) add("Date", day);
  return rows.map((row) => `${row.join("\t")}\n`).join("");
}

/** Reads a pasted table of blocks with the reader of offer files. It stores nothing. */
export const readPastedOffers = defineVerb({
  access: TRADER,
  input: z.object({ text: z.string().max(500_000), unitCode: code, day: marketDay }),
  async run(_, { text, unitCode, day }): Promise<(Ladders & { periodStart: Instant })[]> {
    const file = await readOffers(Buffer.from(asWholeTable(text, unitCode, day)));
    const stray = file.rows.find((row) => row.unitCode !== unitCode || dayOf(row.periodStart) !== day);
    if (stray)
      refuse(PORTAL_RULES.input, m.elsewhere, { unit: stray.unitCode, day: formatDay(dayOf(stray.periodStart)) });
    refuseFaultyOffers(file);
    return groupOffers(file.rows).map(({ periodStart, up, down }) => ({
      periodStart,
      up: checkLadder(up, DEFAULT_PARAMETERS).blocks,
      down: checkLadder(down, DEFAULT_PARAMETERS).blocks,
    }));
  },
});
