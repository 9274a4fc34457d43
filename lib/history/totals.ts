import { divideRounded, sum } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";
import type { ResultSummary } from "@/lib/results/current-results";

export interface Totals {
  periods: number;
  requirementTenths: number;
  assignedTenths: number;
  /** Weighted by the energy assigned; `null` with none. */
  meanPriceCents: number | null;
}

type Figures = Pick<ResultSummary, "direction" | "requirementTenths" | "assignedTenths" | "marginalPriceCents">;

/** Up and down are never netted, nor their prices mixed. */
export function totalsOf(results: readonly Figures[], direction: Direction): Totals {
  const called = results.filter((result) => result.direction === direction);
  const assignedTenths = sum(called.map((result) => result.assignedTenths));
  const worth = called.reduce(
    (total, each) => total + BigInt(each.assignedTenths) * BigInt(each.marginalPriceCents ?? 0),
    0n,
  );
  return {
    periods: called.length,
    requirementTenths: sum(called.map((result) => result.requirementTenths)),
    assignedTenths,
    meanPriceCents: assignedTenths > 0 ? divideRounded(worth, BigInt(assignedTenths)) : null,
  };
}
