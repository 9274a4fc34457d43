import { stringify } from "csv-stringify/sync";
import writeWorkbookFile, { type Cell as SheetCell } from "write-excel-file/universal";
import { formatDateTime, formatDay, formatTime } from "@/lib/i18n/format";
import type { Locale, Text } from "@/lib/i18n/text";
import { type Instant, type MarketDay, dayOf, periodNumber } from "@/lib/market/periods";
import { type Scale, formatQuantity, toNumber } from "@/lib/market/quantities";
import { yesNo } from "./fields";
import { timeNames } from "./time-fields";

export type TableFormat = "csv" | "xlsx";

export const MEDIA_TYPES = {
  csv: "text/csv; charset=utf-8",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  xml: "application/xml; charset=utf-8",
} as const;

type Maybe<Value> = Value | null | undefined;
type Typed = string | number | null | { quantity: number; scale: Scale } | { day: MarketDay };

export interface Column<Row> {
  header: Text;
  isFigure?: boolean;
  value: (row: Row, locale: Locale) => Typed;
}

/** Words, in one language or both; a count; or yes and no. */
export function textColumn<Row>(
  header: Text,
  pick: (row: Row) => Maybe<string | Text | number | boolean>,
): Column<Row> {
  return {
    header,
    value: (row, locale) => {
      const value = pick(row) ?? null;
      if (typeof value === "boolean") return (value ? yesNo.yes : yesNo.no)[locale];
      return typeof value === "object" && value !== null ? value[locale] : value;
    },
  };
}

/** An integer of the scale. The header gets the unit. */
export function quantityColumn<Row>(name: Text, scale: Scale, pick: (row: Row) => Maybe<number>): Column<Row> {
  return {
    header: { es: `${name.es} (${scale.unit})`, en: `${name.en} (${scale.unit})` },
    isFigure: true,
    value: (row) => {
      const quantity = pick(row) ?? null;
      return quantity === null ? null : { quantity, scale };
    },
  };
}

export function dayColumn<Row>(header: Text, pick: (row: Row) => Maybe<MarketDay>): Column<Row> {
  return {
    header,
    value: (row) => {
      const day = pick(row);
      return day ? { day } : null;
    },
  };
}

/** Madrid time, as text: a spreadsheet's own dates cannot tell October's two 02:00 hours apart. */
export function instantColumn<Row>(header: Text, pick: (row: Row) => Maybe<Instant>): Column<Row> {
  return textColumn(header, (row) => {
    const instant = pick(row) ?? null;
    return instant === null
      ? null
      : { es: formatDateTime(instant, true), en: `${dayOf(instant)} ${formatTime(instant, true)}` };
  });
}

/** The date and the period number, as the readers take them. */
export function periodColumns<Row>(pick: (row: Row) => Maybe<Instant>): Column<Row>[] {
  const from = <Value>(row: Row, derive: (start: Instant) => Value): Value | null => {
    const start = pick(row) ?? null;
    return start === null ? null : derive(start);
  };
  return [
    dayColumn(timeNames.date, (row) => from(row, dayOf)),
    textColumn(timeNames.period, (row) => from(row, periodNumber)),
  ];
}

/** A cell as a page shows it. */
export function shownCell<Row>(column: Column<Row>, row: Row, locale: Locale): string {
  const value = column.value(row, locale);
  if (value === null || typeof value !== "object") return String(value ?? "");
  return "day" in value ? formatDay(value.day) : formatQuantity(value.quantity, value.scale, locale);
}

function csvCell(value: Typed, locale: Locale): string {
  if (value === null) return "";
  // A spreadsheet would run text that starts like a formula; after an apostrophe it stays text.
  if (typeof value === "string") return /^(?:[\t\r]|\s*'*[=+\-@＝＋－＠])/.test(value) ? `'${value}` : value;
  if (typeof value === "number") return String(value);
  if ("day" in value) return locale === "es" ? formatDay(value.day) : value.day;
  return formatQuantity(value.quantity, value.scale, locale, false);
}

function sheetCell(value: Typed): SheetCell {
  if (value === null) return null;
  if (typeof value === "string") return { type: String, value, format: "@" };
  if (typeof value === "number") return { type: Number, value };
  if ("day" in value) return { type: Date, value: new Date(value.day), format: "dd/mm/yyyy" };
  const format = `#,##0.${"0".repeat(value.scale.decimals)}`.replace(/\.$/, "");
  return { type: Number, value: toNumber(value.quantity, value.scale), format };
}

function toCsv(table: Typed[][], locale: Locale): Uint8Array {
  const records = table.map((row) => row.map((value) => csvCell(value, locale)));
  // What Excel expects in each language. Text with the other separator is quoted too, in case it expects that one.
  const [delimiter, other] = locale === "es" ? [";", /,(?!\d+$)|\t/] : [",", /[;\t]/];
  return Buffer.from(
    stringify(records, { bom: true, delimiter, record_delimiter: "\r\n", quoted_match: [other, /[\r\n]/] }),
  );
}

async function toWorkbook([header = [], ...rows]: Typed[][], locale: Locale): Promise<Uint8Array> {
  const sample = [header, ...rows.slice(0, 200)];
  const columns = header.map((_, index) => ({
    width: Math.min(60, 3 + Math.max(...sample.map((row) => csvCell(row[index] ?? null, locale).length))),
  }));
  const top = header.map((name): SheetCell => ({ type: String, value: String(name), fontWeight: "bold" }));
  const sheet = locale === "es" ? "Datos" : "Data";
  const file = writeWorkbookFile([top, ...rows.map((row) => row.map(sheetCell))], {
    sheet,
    columns,
    stickyRowsCount: 1,
  });
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}

export async function writeTable<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  format: TableFormat,
  locale: Locale,
): Promise<Uint8Array> {
  const header = columns.map((column) => column.header[locale]);
  const table = [header, ...rows.map((row) => columns.map((column) => column.value(row, locale)))];
  return format === "csv" ? toCsv(table, locale) : toWorkbook(table, locale);
}
