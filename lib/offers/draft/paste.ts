import { type Locale, defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "@/lib/market/fault";
import { CELL_SCALES, type DraftRow, type FigureField, isBlank } from "@/lib/market/offer-draft";
import { type DecimalMark, decimalMarkIn, formatQuantity, isFault, parseQuantity } from "@/lib/market/quantities";
import { setRow } from "./edits";

const m = defineMessages({
  atCell: [
    "No se ha pegado nada. Fila {row}, columna {column}: {cause}",
    "Nothing was pasted. Row {row}, column {column}: {cause}",
  ],
  tooWide: [
    "No se ha pegado nada: sobran columnas. Una oferta de un periodo lleva energía, precio e indivisible; para un día entero use la vista «Día».",
    "Nothing was pasted: there are too many columns. One period's ladder has energy, price and indivisible; for a whole day use the Day view.",
  ],
  tooLong: [
    "No se ha pegado nada: la fila {row} no corresponde a ninguno de los {count} periodos de este día.",
    "Nothing was pasted: row {row} matches none of this day's {count} periods.",
  ],
});

/** A range copied from a spreadsheet. */
export interface Range {
  rows: string[][];
  /** The decimal mark that its figures prove, if they agree. */
  mark: DecimalMark | null;
}

export interface LadderEdit {
  /** The period's index in the day. */
  period: number;
  edit: (rows: DraftRow[]) => DraftRow[];
}

const YES = /^(s[ií]?|y(es)?|x|1|true|verdadero)$/i;
const NO = /^(no?|0|false|falso)?$/i;
const PERIOD_LABEL = /^H ?(\d{1,3})$/i;
const bare = (cell: string): string => cell.replace(/^€\s?|\s?(€(\/MWh)?|MWh)$/i, "");
const isFigure = (cell: string): boolean => /^[+\-−]?[\d.,\s]+$/.test(bare(cell));

/** `null` for a single cell, which the browser pastes by itself. Rows of headings are dropped. */
export function readRange(text: string): Range | null {
  const lines = text.replace(/(\r?\n)+$/, "").split(/\r?\n/);
  const rows = lines.map((line) => line.split(text.includes("\t") ? "\t" : ";").map((cell) => cell.trim()));
  if (rows.length === 1 && rows[0]?.length === 1) return null;
  const isHeading = (row: string[]): boolean =>
    row.some((cell) => cell !== "") && !row.some((cell) => isFigure(cell) || PERIOD_LABEL.test(cell));
  while (rows.length > 1 && isHeading(rows[0] ?? [])) rows.shift();
  const marks = new Set(rows.flat().map((cell) => decimalMarkIn(bare(cell))));
  return { rows, mark: marks.has(",") === marks.has(".") ? null : marks.has(",") ? "," : "." };
}

/** A table with one block a row and a column for the direction, as in an offers file. */
export function namesDirections(range: Range): boolean {
  return range.rows.some((row) => row.some((cell) => /^(a )?(subir|bajar|up|down)$/i.test(cell)));
}

/** The cell in the reader's notation. One that could be read two ways stops the paste; any other bad one is shown in place. */
function figureAt(range: Range, row: number, column: number, field: FigureField, locale: Locale): string | Fault {
  const cell = bare(range.rows[row]?.[column] ?? "");
  const read = parseQuantity(cell, CELL_SCALES[field], range.mark);
  if (!isFault(read)) return formatQuantity(read, CELL_SCALES[field], locale, false);
  const doubtful = ([",", "."] as const).some((mark) => !isFault(parseQuantity(cell, CELL_SCALES[field], mark)));
  return doubtful ? fault("NUM-1", m.atCell, { row: row + 1, column: column + 1, cause: read.message }) : cell;
}

type Changes = [block: number, change: Partial<DraftRow>][];

const applying =
  (changes: Changes): LadderEdit["edit"] =>
  (rows) =>
    changes
      .reduce((edited, [block, change]) => setRow(edited, block, change), rows)
      .map((row) => (isBlank(row) ? { ...row, indivisible: false } : row));

/** Into one period's ladder, whose rows are blocks. A first column that only numbers the blocks is passed over. */
export function pasteIntoLadder(
  range: Range,
  at: { period: number; block: number; field: FigureField },
  locale: Locale,
): LadderEdit[] | Fault {
  const numbered = range.rows.every((row, index) => row[0] === String(at.block + index + 1) && isFigure(row[2] ?? ""));
  const fields = (["energy", "price", "indivisible"] as const).slice(at.field === "energy" ? 0 : 1);
  const changes: Changes = [];
  for (const [row, cells] of range.rows.entries()) {
    for (const [column, cell] of cells.entries()) {
      if (numbered && column === 0) continue;
      const field = fields[column - Number(numbered)];
      if (field === "energy" || field === "price") {
        const figure = figureAt(range, row, column, field, locale);
        if (isFault(figure)) return figure;
        changes.push([at.block + row, { [field]: figure }]);
      } else if (field && (YES.test(cell) || NO.test(cell)))
        changes.push([at.block + row, { indivisible: YES.test(cell) }]);
      else if (cell !== "") return fault("INPUT", m.tooWide);
    }
  }
  return [{ period: at.period, edit: applying(changes) }];
}

/**
 * Into the day's sheet, whose rows are periods and whose columns are each block's energy and price. Rows that start
 * with `H12` go to that period, wherever the cursor is.
 */
export function pasteIntoSheet(
  range: Range,
  at: { period: number; block: number; field: FigureField },
  periodCount: number,
  locale: Locale,
): LadderEdit[] | Fault {
  const labelled = range.rows.every((row) => PERIOD_LABEL.test(row[0] ?? ""));
  const firstColumn = at.block * 2 + (at.field === "price" ? 1 : 0) - Number(labelled);
  const edits: LadderEdit[] = [];
  for (const [row, cells] of range.rows.entries()) {
    const period = labelled ? Number(PERIOD_LABEL.exec(cells[0] ?? "")?.[1]) - 1 : at.period + row;
    if (period < 0 || period >= periodCount) return fault("TIME-1", m.tooLong, { row: row + 1, count: periodCount });
    const changes: Changes = [];
    for (let column = Number(labelled); column < cells.length; column++) {
      const field = (firstColumn + column) % 2 === 0 ? "energy" : "price";
      const figure = figureAt(range, row, column, field, locale);
      if (isFault(figure)) return figure;
      changes.push([Math.floor((firstColumn + column) / 2), { [field]: figure }]);
    }
    edits.push({ period, edit: applying(changes) });
  }
  return edits;
}
