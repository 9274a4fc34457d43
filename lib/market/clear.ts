import { groupBy } from "@/lib/collections";
import type { BlockResult, Book, BookUnit, Clearing } from "./book";
import { admit, roomOf } from "./limits";
import { type Candidate, type CurveStep, candidatesOf, compareAtOnePrice, comparePrices, curveOf } from "./merit-order";
import { apportion, sum } from "./quantities";
import { type Direction, PRIORITIES } from "./terms";

/** Annex I.2: the blocks as they stand before anything is assigned. */
export function applyLimits(unit: BookUnit, direction: Direction): BlockResult[] {
  const room = roomOf(unit, direction);
  return admit(unit.blocks, room.tenths).map((admittedTenths, index) => ({
    admittedTenths,
    limitedBy: admittedTenths === unit.blocks[index]?.energyTenths ? null : room.limitedBy,
    assignedTenths: 0,
    outcome: admittedTenths === 0 ? "rejected" : "not-needed",
  }));
}

function assign(result: BlockResult, tenths: number): void {
  result.assignedTenths = tenths;
  if (tenths > 0) result.outcome = tenths === result.admittedTenths ? "assigned" : "partial";
}

type Group = [Candidate, ...Candidate[]];

/** CLEAR-4: gives a group all that it offers, or its share of what is left. Returns the energy given. */
function share(group: Group, leftTenths: number): number {
  const admitted = group.map(({ result }) => result.admittedTenths);
  const offered = sum(admitted);
  const byMerit = (a: number, b: number): number => compareAtOnePrice(group[a] as Candidate, group[b] as Candidate);
  const shares = offered <= leftTenths ? admitted : apportion(leftTenths, admitted, byMerit);
  group.forEach(({ result }, index) => assign(result, shares[index] ?? 0));
  return Math.min(offered, leftTenths);
}

/** One price's blocks in the groups that are served together, in merit order. An indivisible block stands alone. */
function sharingGroups(level: Candidate[], book: Book): Group[] {
  const byEnergyToo = book.parameters.divisibleTies === "smallest-first";
  const groups = groupBy(level, (candidate) => {
    if (candidate.block.indivisible) return candidate;
    return candidate.rank + (byEnergyToo ? candidate.result.admittedTenths * PRIORITIES.length : 0);
  });
  return ([...groups.values()] as Group[]).sort((a, b) => compareAtOnePrice(a[0], b[0]));
}

/** The blocks of each step's price. Later steps are needed only when the first has a block skipped (CLEAR-5). */
function* levelsOf(book: Book, units: BlockResult[][], steps: CurveStep[]): Generator<Candidate[]> {
  if (steps.length === 0) return;
  yield candidatesOf(book, units, (priceCents) => priceCents === steps[0]?.priceCents);
  const byPrice = groupBy(candidatesOf(book, units), ({ block }) => block.priceCents);
  for (const { priceCents } of steps.slice(1)) yield byPrice.get(priceCents) ?? [];
}

function assignWholeUpTo(lastPriceCents: number, book: Book, units: BlockResult[][]): void {
  book.units.forEach((unit, index) => {
    unit.blocks.forEach(({ priceCents }, position) => {
      const result = comparePrices(book.direction, priceCents, lastPriceCents) <= 0 && units[index]?.[position];
      if (result) assign(result, result.admittedTenths);
    });
  });
}

/** CLEAR-5: the most that the total may reach. */
export function overshootCeiling({ requirementTenths, parameters: { overshootHundredths } }: Book): number {
  if (overshootHundredths === null) return Infinity;
  return requirementTenths + Number((BigInt(requirementTenths) * BigInt(overshootHundredths)) / 10_000n);
}

/** Annex II. */
export function clear(book: Book): Clearing {
  const units = book.units.map((unit) => applyLimits(unit, book.direction));
  const required = book.requirementTenths;
  const ceiling = overshootCeiling(book);
  let assignedTenths = 0;
  let marginalPriceCents: number | null = null;

  // The order inside a price matters only at the margin, so the prices that fit whole are taken without one.
  const curve = curveOf(book, units);
  let taken = 0;
  for (const { priceCents, energyTenths } of curve) {
    if (assignedTenths + energyTenths > required) break;
    assignedTenths += energyTenths;
    marginalPriceCents = priceCents;
    taken++;
  }
  if (marginalPriceCents !== null) assignWholeUpTo(marginalPriceCents, book, units);

  for (const level of levelsOf(book, units, assignedTenths < required ? curve.slice(taken) : [])) {
    for (const group of sharingGroups(level, book)) {
      const [{ block, result }] = group;
      if (block.indivisible && assignedTenths + result.admittedTenths > ceiling) result.outcome = "skipped";
      else {
        assignedTenths += share(group, block.indivisible ? Infinity : required - assignedTenths);
        marginalPriceCents = block.priceCents;
      }
      if (assignedTenths >= required) break;
    }
    if (assignedTenths >= required) break;
  }
  return { assignedTenths, uncoveredTenths: Math.max(0, required - assignedTenths), marginalPriceCents, units };
}
