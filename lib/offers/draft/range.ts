import { type DecimalMark, decimalMarkIn } from "@/lib/market/quantities";

/** Cells copied from a spreadsheet. */
export interface Range {
  /** The rows of words above the figures. */
  headings: string[][];
  rows: string[][];
  /** The decimal mark that its figures prove, if they agree. */
  mark: DecimalMark | null;
}

/** A figure without its unit. */
export const bare = (cell: string): string => cell.replace(/^€\s?|\s?(€(\/MWh)?|MWh)$/i, "");
export const isFigure = (cell: string): boolean => /^[+\-−]?[\d.,\s]+$/.test(bare(cell));

export const PERIOD_LABEL = /^H ?(\d{1,3})$/i;
export const CLOCK_LABEL = /^(\d\d?):00(?::00)?(?: ?[-–] ?\d\d?:00)?$/;

const isHeading = (row: string[]): boolean =>
  row.some((cell) => cell !== "") &&
  !row.some((cell) => isFigure(cell) || PERIOD_LABEL.test(cell) || CLOCK_LABEL.test(cell));

export function rangeOf(text: string): Range {
  const lines = text.replace(/(\r?\n)+$/, "").split(/\r?\n/);
  const rows = lines.map((line) => line.split(text.includes("\t") ? "\t" : ";").map((cell) => cell.trim()));
  const headings: string[][] = [];
  while (rows.length > 1 && isHeading(rows[0] ?? [])) headings.push(rows.shift() ?? []);
  const marks = new Set(rows.flat().map((cell) => decimalMarkIn(bare(cell))));
  return { headings, rows, mark: marks.has(",") === marks.has(".") ? null : marks.has(",") ? "," : "." };
}

/** `null` for a single plain cell, which the browser pastes by itself. */
export function readRange(text: string): Range | null {
  const range = rangeOf(text);
  const [only = "", ...others] = [...range.headings, ...range.rows].flat();
  return others.length === 0 && bare(only) === only ? null : range;
}
