import { groupBy } from "@/lib/collections";
import { type Locale, defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "@/lib/market/fault";
import {
  CELL_SCALES,
  type DraftRow,
  type FigureField,
  blockOfColumn,
  fieldOfColumn,
  isBlank,
} from "@/lib/market/offer-draft";
import { type Instant, wallTime } from "@/lib/market/periods";
import { formatQuantity, isFault, parseQuantity } from "@/lib/market/quantities";
import { DIRECTIONS, type Direction } from "@/lib/market/terms";
import { setRow } from "./edits";
import { CLOCK_LABEL, PERIOD_LABEL, type Range, bare, isFigure } from "./range";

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

interface Cursor {
  period: number;
  direction: Direction;
  block: number;
  field: FigureField;
}

export interface LadderEdit {
  /** The period's index in the day. */
  period: number;
  direction: Direction;
  edit: (rows: DraftRow[]) => DraftRow[];
}

const YES = /^(s[ií]?|y(es)?|x|1|true|verdadero)$/i;
const NO = /^(no?|0|false|falso)?$/i;
const PERIOD_HEADING = /^(per[ií]odo?|hora|hour|h)$/i;
const DIRECTION_HEADINGS: Record<Direction, RegExp> = { up: /\b(subir|up)\b/i, down: /\b(bajar|down)\b/i };

/** A table with one block a row and a column for the direction, as in an offers file. */
export function namesDirections(range: Range): boolean {
  return range.rows.some((row) => row.some((cell) => /^(a )?(subir|bajar|up|down|retirar|withdraw)$/i.test(cell)));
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
export function pasteIntoLadder(range: Range, at: Cursor, locale: Locale): LadderEdit[] | Fault {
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
  return [{ period: at.period, direction: at.direction, edit: applying(changes) }];
}

/** The period's index that a row's first cell names: -1 if the day has no single such period, `null` if it names none. */
function labelledPeriod({ headings }: Range, [label = ""]: string[], periods: readonly Instant[]): number | null {
  const headed = headings.some(([first = ""]) => PERIOD_HEADING.test(first));
  const number = PERIOD_LABEL.exec(label)?.[1] ?? (headed && /^\d+$/.test(label) ? label : null);
  if (number !== null) return Number(number) - 1;
  const hour = CLOCK_LABEL.exec(label)?.[1];
  if (hour === undefined) return null;
  const [start, repeated] = periods.filter((period) => wallTime(period).time.startsWith(hour.padStart(2, "0")));
  return start === undefined || repeated !== undefined ? -1 : periods.indexOf(start);
}

/** The direction named by the nearest heading at or before a column, as a merged heading is copied. */
function headedDirection(headings: Range["headings"], column: number): Direction | undefined {
  if (column < 0) return undefined;
  const named = DIRECTIONS.find((each) => headings.some((row) => DIRECTION_HEADINGS[each].test(row[column] ?? "")));
  return named ?? headedDirection(headings, column - 1);
}

/**
 * Into the day's sheet, whose rows are periods and whose columns are each block's energy and price. Rows that name
 * their period, and columns that name their direction, go there wherever the cursor is, and are whole ladders.
 */
export function pasteIntoSheet(
  range: Range,
  at: Cursor,
  periods: readonly Instant[],
  locale: Locale,
): LadderEdit[] | Fault {
  const labelled = range.rows.every((row) => labelledPeriod(range, row, periods) !== null);
  const edits: LadderEdit[] = [];
  for (const [row, cells] of range.rows.entries()) {
    const period = (labelled ? labelledPeriod(range, cells, periods) : null) ?? at.period + row;
    if (periods[period] === undefined) return fault("TIME-1", m.tooLong, { row: row + 1, count: periods.length });
    const columns = [...cells.keys()].slice(Number(labelled));
    for (const [headed, own] of groupBy(columns, (column) => headedDirection(range.headings, column))) {
      // A lone column, such as new prices, still goes in at the cursor.
      const whole = own.length > 1 && (labelled || headed !== undefined);
      const first = whole ? 0 : at.block * 2 + Number(at.field === "price");
      const changes: Changes = [];
      for (const [step, column] of own.entries()) {
        const field = fieldOfColumn(first + step);
        const figure = figureAt(range, row, column, field, locale);
        if (isFault(figure)) return figure;
        changes.push([blockOfColumn(first + step), { [field]: figure }]);
      }
      const kept = whole ? Math.floor(own.length / 2) : undefined;
      edits.push({ period, direction: headed ?? at.direction, edit: (rows) => applying(changes)(rows.slice(0, kept)) });
    }
  }
  return edits;
}
