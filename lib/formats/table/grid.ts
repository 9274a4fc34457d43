/** A `Date` is a spreadsheet's clock reading, held in its UTC fields. Text is trimmed, and never empty. */
export type Cell = string | number | boolean | Date | null;

/** Rows of cells, before anyone knows which row is the header. */
export interface Grid {
  rows: Cell[][];
  /** A workbook's sheet. */
  sheet?: string;
  /** What separates the cells of a text file. */
  delimiter?: string;
  /** A text file with no line end after its last row, which may have been cut short. */
  endsAbruptly?: boolean;
  /** JSON, where the header is made of the records' keys and is not a row of the file. */
  ofRecords?: boolean;
}

/** Trimmed, and without invisible characters. */
export function textCell(text: string): Cell {
  const tidy = /^[ -~]*$/.test(text) ? text : text.normalize("NFC").replace(/[\u00ad\u200b\u200e\u200f\u2060]/g, "");
  return tidy.trim() || null;
}

export function cellText(cell: Cell | undefined): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? "#DATE" : cell.toISOString().slice(0, 19);
  return String(cell ?? "");
}
