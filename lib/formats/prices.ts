import { groupBy } from "@/lib/collections";
import { formatDay } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault } from "@/lib/market/fault";
import { type Instant, type MarketDay, isMarketDay, periodsOfDay } from "@/lib/market/periods";
import { PRICE, type Scale, divideRounded, isFault, sum } from "@/lib/market/quantities";
import { readPriceTable } from "./market-tables";
import { FaultList, type Place, type Reading, excerpt, refuseAt } from "./reading";
import { type Source, fold, openSource } from "./source";
import { readDateAndTime } from "./table/dates";
import { readDelimited } from "./table/delimited";
import { readQuantity, wholeNumberIn } from "./table/fields";
import { type Cell, cellText } from "./table/grid";
import { readWorkbook } from "./table/workbook";

const m = defineMessages({
  otherFile: [
    "Este fichero de OMIE no contiene el precio del mercado diario, sino «{title}».",
    "This OMIE file does not hold the day-ahead price, but “{title}”.",
  ],
  noDay: ["No se encuentra una fecha válida.", "No valid date was found."],
  noPriceRow: [
    "Se esperaba una fila, y solo una, «Precio marginal» del sistema español, en EUR/MWh o cent/kWh.",
    "Expected one row, and only one, of “Precio marginal” for the Spanish system, in EUR/MWh or cent/kWh.",
  ],
  line: [
    "Se esperaba año;mes;día;periodo;precio de Portugal;precio de España.",
    "Expected year;month;day;period;Portugal’s price;Spain’s price.",
  ],
  order: ["Aquí corresponde el periodo {expected}, no el {found}.", "This should be period {expected}, not {found}."],
  count: [
    "El {day} tiene {hours} horas o {quarters} cuartos, y el fichero trae {count} precios.",
    "{day} has {hours} hours or {quarters} quarters, and the file has {count} prices.",
  ],
  cut: [
    "Falta el asterisco final: el fichero parece cortado.",
    "The closing asterisk is missing: the file seems cut short.",
  ],
});

export interface PriceRecord {
  periodStart: Instant;
  priceCents: number;
}

/** One price of an OMIE file, for an hour or a quarter of one. */
interface Quote {
  day: MarketDay;
  cell: Cell;
  scale: Scale;
  place: Place;
  /** Whether its label says that it is a quarter. */
  isQuarter?: boolean;
}

/** A thousandth of a cent per kWh is a cent per MWh, so both scales give the same integer. */
const CENTS_PER_KWH: Scale = { ...PRICE, decimals: 3, unit: "cent/kWh" };
const QUARTERS = 4;

const firstWord = (row: Cell[]): string => fold(excerpt(cellText(row[0])));
const isListTitle = (row: Cell[]): boolean => /^marginalp[di]bc/.test(firstWord(row));
const isReportTitle = (row: Cell[]): boolean =>
  /^(?:omie|omel)(?:mercadodeelectricidad|electricitymarket)/.test(firstWord(row));
const filled = (row: Cell[]): Cell[] => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1);

/** `marginalpdbc`: a line a period, with Portugal's price and then Spain's. */
function listQuotes(rows: Cell[][], start: number): Quote[] {
  const quotes: Quote[] = [];
  const seen = new Map<MarketDay, number>();
  let closed = false;
  for (const [index, row] of rows.map(filled).entries()) {
    const place = { row: index + 1 };
    if (index < start || row.length === 0) continue;
    if (isListTitle(row) && firstWord(row) !== "marginalpdbc") {
      refuseAt(place, fault(PORTAL_RULES.file, m.otherFile, { title: excerpt(cellText(row[0])) }));
    }
    closed = row[0] === "*";
    if (closed || isListTitle(row)) continue;
    const [year, month, date, found] = row.slice(0, 4).map(wholeNumberIn);
    const day = [year, month, date].map((part) => String(part).padStart(2, "0")).join("-");
    if (row.length !== 6 || !found) refuseAt(place, fault(PORTAL_RULES.file, m.line));
    if (!isMarketDay(day)) refuseAt(place, fault("TIME-1", m.noDay));
    const expected = (seen.get(day) ?? 0) + 1;
    if (found !== expected) refuseAt(place, fault("TIME-1", m.order, { expected, found }));
    seen.set(day, found);
    quotes.push({ day, cell: row[5] ?? null, scale: PRICE, place: { ...place, column: "6" } });
  }
  if (!closed || quotes.length === 0) refuseAt({}, fault(PORTAL_RULES.file, closed ? m.line : m.cut));
  return quotes;
}

const SPANISH_ROW = /^(?:preciomarginal(?:enelsistemaespan?ol)?|marginalprice(?:inthespanishsystem)?)(eurmwh|centkwh)$/;

/** A daily report: a title, a row of period labels, and a row for each concept. `top` is the title's index. */
function reportQuotes([title = [], ...rows]: Cell[][], top: number): Quote[] {
  const [, , date, subject] = title.filter((cell) => cell !== null);
  if (!/^(?:preciodelmercadodiario|dayaheadmarketprice)/.test(fold(cellText(subject)))) {
    refuseAt({ row: top + 1 }, fault(PORTAL_RULES.file, m.otherFile, { title: cellText(subject).slice(0, 120) }));
  }
  const dated = date === undefined ? fault("TIME-1", m.noDay) : readDateAndTime(date);
  if (isFault(dated)) refuseAt({ row: top + 1 }, dated);

  const [prices, second] = rows.filter((row) => SPANISH_ROW.test(firstWord(row)));
  if (!prices || second) refuseAt({}, fault(PORTAL_RULES.file, m.noPriceRow));
  const scale = firstWord(prices).endsWith("centkwh") ? CENTS_PER_KWH : PRICE;
  const labels = rows.find((row) => row[0] === null && filled(row).length > 1) ?? [];
  return filled(prices)
    .slice(1)
    .map((cell, index) => {
      const column = excerpt(cellText(labels[index + 1] ?? index + 1));
      return {
        day: dated.day,
        cell,
        scale,
        place: { row: top + 2 + rows.indexOf(prices), column },
        isQuarter: /q/i.test(column),
      };
    });
}

function toHours(quotes: Quote[]): Reading<PriceRecord> {
  const faults = new FaultList();
  const rows: PriceRecord[] = [];
  const places: Place[] = [];
  for (const [day, ofDay] of groupBy(quotes, (quote) => quote.day)) {
    const hours = periodsOfDay(day);
    const each = ofDay.length === hours.length && !ofDay[0]?.isQuarter ? 1 : QUARTERS;
    if (ofDay.length !== hours.length * each) {
      const counts = {
        day: formatDay(day),
        hours: hours.length,
        quarters: hours.length * QUARTERS,
        count: ofDay.length,
      };
      faults.add({ row: ofDay.at(-1)?.place.row }, fault("TIME-1", m.count, counts));
      continue;
    }
    const cents = ofDay.map(({ cell, scale, place }) => {
      // OMIE never writes a thousands mark without decimals after it, so a lone mark is the decimal one.
      const price = readQuantity(cell ?? "", scale, cellText(cell).includes(",") ? "," : ".");
      if (isFault(price)) faults.add(place, price);
      return isFault(price) ? 0 : price;
    });
    for (const [index, periodStart] of hours.entries()) {
      // SETTLE-7: quarter-hour prices give the hour their mean, rounded to cents.
      const total = sum(cents.slice(index * each, (index + 1) * each));
      rows.push({ periodStart, priceCents: divideRounded(BigInt(total), BigInt(each)) });
      places.push(ofDay[index * each]?.place ?? {});
    }
  }
  faults.refuseIfAny();
  if (rows.length === 0) refuseAt({}, fault(PORTAL_RULES.file, m.noPriceRow));
  return { rows, warnings: [], placeOf: (index) => places[index] ?? {} };
}

/** The rows of a file that may be OMIE's, as published or after a spreadsheet has saved it again. */
async function rowsOf(source: Source): Promise<Cell[][]> {
  if (source.format === "workbook") return (await readWorkbook(source.bytes))[0]?.rows ?? [];
  if (source.format !== "text" || !/marginalp|omie|omel/i.test(source.text.slice(0, 2000))) return [];
  const wholeNumbers = (head: Cell[][]): number => head.flat().filter((cell) => wholeNumberIn(cell) !== null).length;
  const hasTitle = (head: Cell[][]): boolean =>
    head.some((row) => isListTitle(row) || (isReportTitle(row) && row.length > 3));
  return readDelimited(source.text, (head) => (hasTitle(head) ? 1 + wholeNumbers(head) : 0)).rows;
}

/** Spain's day-ahead price, one row an hour, from OMIE's `marginalpdbc`, its daily report, or a table. */
export async function readPrices(file: Uint8Array): Promise<Reading<PriceRecord>> {
  const source = openSource(file);
  const rows = await rowsOf(source);
  const list = rows.findIndex(isListTitle);
  if (list >= 0) return toHours(listQuotes(rows, list));
  const tops = rows.flatMap((row, index) => (isReportTitle(row) && filled(row).length > 3 ? index : []));
  if (tops.length === 0) return readPriceTable(source);
  return toHours(tops.flatMap((top, index) => reportQuotes(rows.slice(top, tops[index + 1]), top)));
}
