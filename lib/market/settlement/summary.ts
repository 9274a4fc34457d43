import { sum } from "../quantities";
import type { Direction } from "../terms";
import { CONCEPTS, type Concept, type Line, isEstimated } from "./lines";
import { THOUSANDTHS_PER_TENTH, addPositions } from "./period";

/** What some lines come to. */
export interface Summary {
  cents: Record<Concept, number>;
  /** The nets that SETTLE-4 checked, and the part of them that was delivered; as sizes. */
  assignedThousandths: Record<Direction, number>;
  deliveredThousandths: Record<Direction, number>;
  estimatedLines: number;
}

export function emptySummary(): Summary {
  return {
    cents: Object.fromEntries(CONCEPTS.map((concept) => [concept, 0])) as Summary["cents"],
    assignedThousandths: { up: 0, down: 0 },
    deliveredThousandths: { up: 0, down: 0 },
    estimatedLines: 0,
  };
}

export function addToSummary(summary: Summary, line: Line): Summary {
  const { working } = line;
  summary.cents[working.concept] += line.amountCents;
  if (isEstimated(line)) summary.estimatedLines += 1;
  if (working.concept === "non-compliance") {
    const assigned = Math.abs(addPositions(working.members).netTenths) * THOUSANDTHS_PER_TENTH;
    summary.assignedThousandths[working.direction] += assigned;
    summary.deliveredThousandths[working.direction] += assigned - working.shortfallThousandths;
  }
  return summary;
}

export function summarise(lines: readonly Line[]): Summary {
  return lines.reduce(addToSummary, emptySummary());
}

export function mergeSummaries(summaries: readonly Summary[]): Summary {
  const total = emptySummary();
  for (const summary of summaries) {
    for (const concept of CONCEPTS) total.cents[concept] += summary.cents[concept];
    for (const field of ["assignedThousandths", "deliveredThousandths"] as const) {
      total[field].up += summary[field].up;
      total[field].down += summary[field].down;
    }
    total.estimatedLines += summary.estimatedLines;
  }
  return total;
}

export function totalCents(summary: Summary): number {
  return sum(Object.values(summary.cents));
}
