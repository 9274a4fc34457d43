import type { Instant } from "./periods";

export const DIVISIBLE_TIES = ["pro-rata", "smallest-first"] as const;

export interface ClearingParameters {
  /** CLEAR-5, in hundredths of a percent; `null` is no bound. */
  overshootHundredths: number | null;
  divisibleTies: (typeof DIVISIBLE_TIES)[number];
}

export interface Parameters extends ClearingParameters {
  /** The three deadlines, in minutes before the period. */
  gateMinutes: number;
  resultsMinutes: number;
  lastRunMinutes: number;
  horizonDays: number;
  maxBlocks: number;
  maxIndivisibleTenths: number | null;
  priceFloorCents: number | null;
  priceCeilingCents: number | null;
  resultClaimMinutes: number;
  statementClaimDays: number;
  minCapacityTenths: number;
}

export const DEFAULT_PARAMETERS: Parameters = {
  gateMinutes: 55,
  resultsMinutes: 30,
  lastRunMinutes: 15,
  horizonDays: 7,
  maxBlocks: 10,
  maxIndivisibleTenths: null,
  priceFloorCents: null,
  priceCeilingCents: null,
  overshootHundredths: null,
  divisibleTies: "pro-rata",
  resultClaimMinutes: 30,
  statementClaimDays: 5,
  minCapacityTenths: 100,
};

/** Oldest first. Each set applies to the periods that start at or after its `from`. */
export type ParameterHistory = readonly { from: Instant; parameters: Parameters }[];

export function parametersFor(history: ParameterHistory, periodStart: Instant): Parameters {
  return history.findLast((entry) => entry.from <= periodStart)?.parameters ?? DEFAULT_PARAMETERS;
}
