import type { Locale } from "@/lib/i18n/text";
import type { Fault } from "./fault";
import { type BlockEntry, OFFERED_PRICE, checkLadder } from "./offer-rules";
import { ladderWarnings } from "./offer-warnings";
import type { Parameters } from "./parameters";
import { ENERGY, PRICE, type Scale, decimalMarkOf, formatQuantity, isFault, parseQuantity } from "./quantities";
import type { Block, Direction } from "./terms";
import type { UnitState } from "./unit-state";

/** A block as it stands in the editor's cells. */
export interface DraftRow {
  energy: string;
  price: string;
  indivisible: boolean;
}

export type DraftLadders = Record<Direction, DraftRow[]>;

export const BLANK_ROW: DraftRow = { energy: "", price: "", indivisible: false };
export const CELL_SCALES = { energy: ENERGY, price: OFFERED_PRICE } as const;
export type FigureField = keyof typeof CELL_SCALES;

/** A ladder laid out in columns alternates energy and price. */
export const fieldOfColumn = (column: number): FigureField => (column % 2 === 0 ? "energy" : "price");
export const blockOfColumn = (column: number): number => Math.floor(column / 2);

export function isBlank(row: DraftRow): boolean {
  return row.energy.trim() === "" && row.price.trim() === "";
}

export function rowsOf(blocks: readonly Block[], locale: Locale): DraftRow[] {
  return blocks.map(({ energyTenths, priceCents, indivisible }) => ({
    energy: formatQuantity(energyTenths, ENERGY, locale, false),
    price: formatQuantity(priceCents, PRICE, locale, false),
    indivisible,
  }));
}

export function readCell(text: string, scale: Scale, locale: Locale): number | Fault | null {
  return text.trim() === "" ? null : parseQuantity(text, scale, decimalMarkOf(locale));
}

/** The cell as the portal writes it, which shows how it was understood. An unreadable one is left as typed. */
export function tidyCell(
  text: string,
  field: FigureField,
  locale: Locale,
  change = (value: number): number => value,
): string {
  const read = readCell(text, CELL_SCALES[field], locale);
  return read === null ? "" : isFault(read) ? text : formatQuantity(change(read), CELL_SCALES[field], locale, false);
}

export interface DraftContext {
  parameters: Parameters;
  state: UnitState | null;
  dayAheadCents: number | null;
}

export interface JudgedLadder {
  blocks: Block[];
  /** Paths start with the row's index. */
  faults: Fault[];
  warnings: Fault[];
}

/** Annex I on a ladder as typed. An empty row above a filled one is a gap in the numbering (OFFER-5). */
export function judgeRows(
  rows: readonly DraftRow[],
  direction: Direction,
  context: DraftContext,
  locale: Locale,
): JudgedLadder {
  const entries = rows.flatMap((row, index): (BlockEntry & { number: number })[] =>
    isBlank(row)
      ? []
      : [
          {
            number: index + 1,
            energy: readCell(row.energy, CELL_SCALES.energy, locale),
            price: readCell(row.price, CELL_SCALES.price, locale),
            indivisible: row.indivisible,
          },
        ],
  );
  const { blocks, faults } = checkLadder(entries, context.parameters);
  const atRow = (fault: Fault): Fault => ({
    ...fault,
    path: [(entries[Number(fault.path[0])]?.number ?? 1) - 1, ...fault.path.slice(1)],
  });
  const warnings =
    context.state && faults.length === 0 ? ladderWarnings(blocks, direction, context.state, context.dayAheadCents) : [];
  return { blocks, faults: faults.map(atRow), warnings };
}

export function sameBlock(a: Block | undefined, b: Block | undefined): boolean {
  return a?.energyTenths === b?.energyTenths && a?.priceCents === b?.priceCents && a?.indivisible === b?.indivisible;
}

export function sameLadder(a: readonly Block[], b: readonly Block[]): boolean {
  return a.length === b.length && a.every((block, index) => sameBlock(block, b[index]));
}
