import type { Limit, UnitLimits } from "./limits";
import type { ClearingParameters } from "./parameters";
import type { Instant } from "./periods";
import type { Block, Direction, Priority } from "./terms";

export interface BookUnit extends UnitLimits {
  code: string;
  priority: Priority;
  /** Unique in a book; lower is earlier. */
  arrival: number;
  /** The ladder of the book's direction. */
  blocks: Block[];
}

/** All the input of one clearing (RESULT-1). */
export interface Book {
  periodStart: Instant;
  direction: Direction;
  requirementTenths: number;
  parameters: ClearingParameters;
  units: BookUnit[];
}

export const BLOCK_OUTCOMES = ["assigned", "partial", "skipped", "not-needed", "rejected"] as const;
export type BlockOutcome = (typeof BLOCK_OUTCOMES)[number];

export interface BlockResult {
  admittedTenths: number;
  limitedBy: Limit | null;
  assignedTenths: number;
  outcome: BlockOutcome;
}

export interface Clearing {
  assignedTenths: number;
  uncoveredTenths: number;
  marginalPriceCents: number | null;
  /** For each of the book's units, in its order, the result of each block. */
  units: BlockResult[][];
}
