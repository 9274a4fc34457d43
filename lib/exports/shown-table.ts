import { z } from "zod";
import { type Column, MEDIA_TYPES, writeTable } from "@/lib/formats/table/write-table";
import { LOCALES, type Locale, inEachLocale } from "@/lib/i18n/text";
import { type Outcome, attempt } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import { MONEY, decimalMarkOf, isFault, parseQuantity } from "@/lib/market/quantities";
import { DIRECTIONS, directionNames, signed } from "@/lib/market/terms";

const MOST_CELLS = 50_000;

const words = z.string().max(5000);
const shownTable = z
  .object({
    format: z.enum(["csv", "xlsx"]),
    locale: z.enum(LOCALES),
    columns: z.array(z.object({ header: words, isFigure: z.boolean() })).max(100),
    rows: z.array(z.array(words).max(100)),
  })
  .refine(({ columns, rows }) => Math.max(1, columns.length) * rows.length <= MOST_CELLS);

/** A table's text, as a page shows it. */
export type ShownTable = z.input<typeof shownTable>;

type Value = ReturnType<Column<string[]>["value"]>;

/** `1.234,5` is a figure again, and `Bajar 25,0` is −25.0. Anything else stays text. */
function figureIn(text: string, locale: Locale): Value {
  const direction = DIRECTIONS.find((each) => text.startsWith(`${directionNames[each][locale]} `));
  const written = direction ? text.slice(text.indexOf(" ") + 1) : text;
  const mark = decimalMarkOf(locale);
  const scale = { ...MONEY, decimals: written.split(mark)[1]?.length ?? 0 };
  const quantity = /^[+-]?\d[\d.,]{0,20}$/.test(written) ? parseQuantity(written, scale, mark) : null;
  return quantity === null || isFault(quantity) ? text : { quantity: signed(direction ?? "up", quantity), scale };
}

/** For tables that fit on their page. It reads nothing: the caller gets back only what it sent. */
export function writeShownTable(input: ShownTable): Promise<Outcome<{ mediaType: string; content: Uint8Array }>> {
  return attempt(async () => {
    const { format, locale, columns, rows } = parseInput(shownTable, input);
    const typed = columns.map(({ header, isFigure }, index): Column<string[]> => ({
      header: inEachLocale(() => header),
      value: ({ [index]: text = "" }) =>
        text === "" || text === "—" ? null : isFigure ? figureIn(text, locale) : text,
    }));
    return { mediaType: MEDIA_TYPES[format], content: new Uint8Array(await writeTable(typed, rows, format, locale)) };
  });
}
