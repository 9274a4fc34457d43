import { type Range, isFigure, rangeOf } from "./range";

export interface Place {
  row: number;
  column: number;
}

/** A rectangle of a grid's cells, edges included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export function areaBetween(a: Place, b: Place): Area {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.column, b.column),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.column, b.column),
  };
}

export const heightOf = (area: Area): number => area.bottom - area.top + 1;
export const widthOf = (area: Area): number => area.right - area.left + 1;

export function covers(area: Area | null, { row, column }: Place): boolean {
  return area !== null && row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

/** The area's cells, row by row. */
export function cellsOf(area: Area, textAt: (place: Place) => string): string[][] {
  return Array.from({ length: heightOf(area) }, (_, down) =>
    Array.from({ length: widthOf(area) }, (_, across) => textAt({ row: area.top + down, column: area.left + across })),
  );
}

/** As in a spreadsheet, plain figures repeat to fill an area that they fit a whole number of times. */
export function repeatedOver(area: Area, range: Range): Range {
  const { rows, headings } = range;
  const width = rows[0]?.length ?? 0;
  const plain =
    headings.length === 0 && rows.every((row) => row.length === width && row.every((cell) => !cell || isFigure(cell)));
  if (!plain || heightOf(area) % rows.length !== 0 || widthOf(area) % width !== 0) return range;
  const textAt = ({ row, column }: Place): string =>
    rows[(row - area.top) % rows.length]?.[(column - area.left) % width] ?? "";
  return { ...range, rows: cellsOf(area, textAt) };
}

/** What the clipboard's text puts in an area. A column that ends in empty cells must not repeat over them. */
export function pastedOver(area: Area, text: string): Range {
  return /\n\r?\n$/.test(text) ? rangeOf(text) : repeatedOver(area, rangeOf(text));
}
