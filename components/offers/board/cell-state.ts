import type { Phase } from "@/lib/market/schedule";
import type { BoardCell } from "@/lib/offers/read-board";

export type CellState = "missing" | "offered" | "cut" | "draft" | "closed" | "assigned" | "unavailable";

export function stateOf(cell: BoardCell | undefined, phase: Phase, drafted: boolean): CellState {
  if (!cell || phase === "not-yet") return "unavailable";
  const [up, down, wouldBeCut, assigned] = cell;
  if (assigned !== 0) return "assigned";
  if (phase !== "open") return "closed";
  if (drafted) return "draft";
  return up + down === 0 ? "missing" : wouldBeCut ? "cut" : "offered";
}

/** Each state differs in shape as well as in colour. An assigned cell adds the colours of its direction. */
export const LOOKS: Record<CellState, string> = {
  missing: "border border-dashed border-edge/60 text-muted hover:border-accent hover:bg-accent-soft",
  offered: "border bg-surface hover:border-accent",
  cut: "border border-b-3 border-warn bg-warn-soft",
  draft: "border-2 border-dotted border-accent bg-accent-soft",
  closed: "bg-sunken text-muted",
  assigned: "font-semibold text-surface",
  unavailable: "",
};
