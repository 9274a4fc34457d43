import type { BlockResult, Book, BookUnit } from "./book";
import { ENERGY, sum } from "./quantities";
import { type Block, type Direction, PRIORITIES } from "./terms";

/** A block with some energy admitted, and what places it in the merit order. */
export interface Candidate {
  unit: BookUnit;
  /** From 1. */
  number: number;
  block: Block;
  /** CLEAR-3: lower is taken first. */
  rank: number;
  result: BlockResult;
}

export function candidatesOf(
  book: Book,
  results: readonly BlockResult[][],
  isWanted: (priceCents: number) => boolean = () => true,
): Candidate[] {
  const candidates: Candidate[] = [];
  book.units.forEach((unit, index) => {
    const protection = PRIORITIES.indexOf(unit.kind === "pumping" ? "other" : unit.priority);
    const rank = book.direction === "up" ? protection : PRIORITIES.length - 1 - protection;
    unit.blocks.forEach((block, position) => {
      const result = isWanted(block.priceCents) && results[index]?.[position];
      if (result && result.admittedTenths > 0) candidates.push({ unit, number: position + 1, block, rank, result });
    });
  });
  return candidates;
}

/** CLEAR-1: below zero when the first price is taken before the second. */
export function comparePrices(direction: Direction, a: number, b: number): number {
  return direction === "up" ? a - b : b - a;
}

/** CLEAR-2 and CLEAR-3: the order of blocks at one price. */
export function compareAtOnePrice(a: Candidate, b: Candidate): number {
  if (a.block.indivisible !== b.block.indivisible) return a.block.indivisible ? 1 : -1;
  const byRank = a.rank - b.rank;
  const byEnergy = a.result.admittedTenths - b.result.admittedTenths;
  const first = a.block.indivisible ? byEnergy || byRank : byRank || byEnergy;
  return first || a.unit.arrival - b.unit.arrival || a.number - b.number;
}

export function meritOrder(book: Book, results: readonly BlockResult[][]): Candidate[] {
  return candidatesOf(book, results).sort(
    (a, b) => comparePrices(book.direction, a.block.priceCents, b.block.priceCents) || compareAtOnePrice(a, b),
  );
}

export interface CurveStep {
  priceCents: number;
  energyTenths: number;
}

// Times the largest price, it is still below 2^53.
const ABOVE_ANY_ENERGY = ENERGY.max + 1;

/** The anonymous curve (RESULT-2): admitted energy at each price, in merit order. */
export function curveOf(book: Book, results: readonly BlockResult[][]): CurveStep[] {
  // Each block is packed into one number, price first, because a typed array sorts several times faster than objects.
  const packed = new Float64Array(sum(results.map((blocks) => blocks.length)));
  let count = 0;
  book.units.forEach((unit, index) => {
    unit.blocks.forEach(({ priceCents }, position) => {
      const admitted = results[index]?.[position]?.admittedTenths;
      if (admitted) packed[count++] = priceCents * ABOVE_ANY_ENERGY + admitted;
    });
  });
  const sorted = packed.subarray(0, count).sort();

  const curve: CurveStep[] = [];
  let step: CurveStep | undefined;
  for (const block of book.direction === "up" ? sorted : sorted.reverse()) {
    const priceCents = Math.floor(block / ABOVE_ANY_ENERGY);
    if (step?.priceCents !== priceCents) curve.push((step = { priceCents, energyTenths: 0 }));
    step.energyTenths += block - priceCents * ABOVE_ANY_ENERGY;
  }
  return curve;
}

/**
 * RESULT-2: each admitted block as a nameless unit with just the room for it. Units are listed and numbered in
 * merit order, which keeps every tie-break and does not show which blocks shared a ladder.
 */
export function anonymousBook(book: Book, results: readonly BlockResult[][]): Book {
  const units = meritOrder(book, results).map(({ unit, block, result }, index): BookUnit => ({
    code: `#${index + 1}`,
    kind: "generation",
    priority: unit.kind === "pumping" ? "other" : unit.priority,
    arrival: index + 1,
    programmeTenths: book.direction === "up" ? 0 : result.admittedTenths,
    maxTenths: result.admittedTenths,
    availableTenths: null,
    securityMinTenths: null,
    securityMaxTenths: null,
    capacityTenths: null,
    blocks: [{ ...block, energyTenths: result.admittedTenths }],
  }));
  return { ...book, units };
}
