import { type Text, defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { type Place, excerpt } from "../reading";
import { type Source, countOf } from "../source";
import { readDelimited } from "./delimited";
import { type Cell, type Grid, cellText } from "./grid";
import { type Header, type Heading, findHeader } from "./header";
import { readRecords } from "./records";
import { readWorkbook } from "./workbook";

const m = defineMessages({
  xml: [
    "Se esperaba una tabla (CSV, TSV o .xlsx) y el fichero es XML o HTML.",
    "A table (CSV, TSV or .xlsx) was expected, and the file is XML or HTML.",
  ],
  sheets: [
    "Varias hojas contienen esta tabla: {sheets}. Deje solo una, o únalas.",
    "Several sheets hold this table: {sheets}. Keep only one, or join them.",
  ],
  long: [
    "La fila tiene {cells} celdas y la cabecera, {columns}. Un valor que contenga el separador, como una coma decimal, debe ir entre comillas.",
    "The row has {cells} cells and the header has {columns}. A value that holds the separator, such as a decimal comma, needs quotes.",
  ],
  swallowed: [
    "Una celda parece contener las filas siguientes: hay unas comillas sin cerrar.",
    "A cell seems to hold the rows that follow it: a quotation mark is not closed.",
  ],
  totals: ["Parece una fila de totales. Bórrela.", "This looks like a row of totals. Delete it."],
  cut: [
    "La última fila tiene {cells} celdas y la cabecera, {columns}: el fichero parece cortado.",
    "The last row has {cells} cells and the header has {columns}: the file seems cut short.",
  ],
});

export interface BodyRow {
  rowIndex: number;
  cells: Cell[];
  /** Why its cells cannot be trusted to sit under their headers. */
  misshapen: Fault | null;
}

export interface Located {
  grid: Grid;
  header: Header;
  body: BodyRow[];
  placeOfRow: (rowIndex: number) => Place;
}

async function gridsOf(source: Source, headings: readonly Heading[]): Promise<Grid[]> {
  switch (source.format) {
    case "workbook":
      return readWorkbook(source.bytes);
    case "json":
      return [readRecords(source.text)];
    case "text":
      return [readDelimited(source.text, (head) => findHeader(head, headings).cells.length)];
    case "xml":
      return refuse(PORTAL_RULES.file, m.xml);
  }
}

const UNIT_WORD = /^[([]?(?:[kmg]wh?|[^\d\s]{1,5}\/[kmg]wh|€|eur)[)\]]?$/i;

/** A row of units under the names is part of the header. */
function withUnitsRow(grid: Grid, header: Header): Header {
  const below = (grid.rows[header.rowIndex + 1] ?? []).map(cellText);
  const hasUnit = header.cells.some(({ index, heading }) => heading.scale && UNIT_WORD.test(below[index] ?? ""));
  if (!hasUnit || below.some((text) => /\d/.test(text))) return header;
  const cells = header.cells.map((cell) => ({ ...cell, note: cell.note || excerpt(below[cell.index] ?? "") }));
  return { ...header, cells, depth: 2 };
}

function looksLikeTotals(cells: Cell[], header: Header): boolean {
  const named = cells.some((cell) => typeof cell === "string" && /^(?:total(?:es|s)?|suma):?$/i.test(cell));
  return named && header.cells.some(({ index }) => (cells[index] ?? null) === null);
}

/** The rows under the header, less empty ones, a code fence, and the header repeated where two files were joined. */
function bodyOf(grid: Grid, header: Header): BodyRow[] {
  const labels = grid.rows[header.rowIndex] ?? [];
  const rows = grid.rows
    .map((cells, rowIndex) => ({ cells, rowIndex }))
    .slice(header.rowIndex + (header.depth ?? 1))
    .filter(({ cells }) => cells.some((cell) => cell !== null && cell !== "```"))
    .filter(({ cells }) => header.cells.some(({ index }) => cells[index] !== labels[index]));
  // A stray decimal comma pushes the cells along, and the one pushed out may be empty.
  const strict = grid.delimiter === "," && rows.some(({ cells }) => cells.length <= labels.length);
  const holdsRows = (cell: Cell): boolean =>
    typeof cell === "string" &&
    cell.includes("\n") &&
    countOf(cell, grid.delimiter ?? "\0") >= Math.max(2, labels.length - 1);
  const flawOf = (cells: Cell[], rowIndex: number): Text | null => {
    if (cells.length > labels.length && (strict || cells.slice(labels.length).some((cell) => cell !== null)))
      return m.long;
    if (cells.some(holdsRows)) return m.swallowed;
    if (rowIndex !== rows.at(-1)?.rowIndex) return null;
    if (looksLikeTotals(cells, header)) return m.totals;
    return grid.endsAbruptly && header.cells.some(({ index }) => index >= cells.length) ? m.cut : null;
  };
  return rows.map(({ cells, rowIndex }) => {
    const flaw = flawOf(cells, rowIndex);
    const counts = { cells: cells.length, columns: labels.length };
    return { cells, rowIndex, misshapen: flaw && fault(PORTAL_RULES.file, flaw, counts) };
  });
}

/** Finds the sheet, the header and the data rows of a table with these headings. */
export async function locateTable(source: Source, headings: readonly Heading[]): Promise<Located> {
  const tables = (await gridsOf(source, headings)).map((grid): Located => {
    const header = withUnitsRow(grid, findHeader(grid.ofRecords ? grid.rows.slice(0, 1) : grid.rows, headings));
    const placeOfRecord = (rowIndex: number): Place => (rowIndex === 0 ? {} : { record: rowIndex });
    const placeOfRow = grid.ofRecords ? placeOfRecord : (rowIndex: number): Place => ({ row: rowIndex + 1 });
    return { grid, header, body: bodyOf(grid, header), placeOfRow };
  });
  const most = Math.max(...tables.map(({ header }) => header.cells.length));
  const best = tables.filter(({ header }) => header.cells.length === most);
  // A sheet that lacks one optional column is still a rival.
  const rivals = tables.filter(({ header, body }) => body.length > 0 && header.cells.length >= Math.max(most - 1, 3));
  if (rivals.length > 1) {
    refuse(PORTAL_RULES.file, m.sheets, { sheets: rivals.map(({ grid }) => excerpt(grid.sheet ?? "")).join(", ") });
  }
  return rivals[0] ?? best.find(({ body }) => body.length > 0) ?? best[0] ?? refuse(PORTAL_RULES.file, m.xml);
}
