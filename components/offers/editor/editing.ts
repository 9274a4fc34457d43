import { createContext, use } from "react";
import type { DraftRow, FigureField } from "@/lib/market/offer-draft";
import type { Direction } from "@/lib/market/terms";
import type { Range } from "@/lib/offers/draft/range";

export interface CellAddress {
  period: number;
  direction: Direction;
  block: number;
  field: FigureField | "indivisible";
}

export type FigureAddress = CellAddress & { field: FigureField };

/** What a cell can ask of the editor. It stays the same object between keystrokes. */
export interface Editing {
  setCell(at: CellAddress, change: Partial<DraftRow>): void;
  removeBlock(at: Omit<CellAddress, "field">): void;
  repeatPeriodAbove(at: CellAddress): void;
  paste(range: Range, at: FigureAddress): void;
  select(period: number): void;
}

export const EditingContext = createContext<Editing | null>(null);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error("A cell needs an editor around it");
  return editing;
}

export const cellId = ({ period, direction, block, field }: CellAddress): string =>
  `cell-${period}-${direction}-${block}-${field}`;

/** The ladder that has the focus; up when neither has. */
export const focusedDirection = (): Direction => (document.activeElement?.id.includes("-down-") ? "down" : "up");
