import type { BlockResult, Book, BookUnit, Clearing } from "./book";
import { admit, roomOf } from "./limits";
import { type Candidate, candidatesOf, compareAtOnePrice, comparePrices } from "./merit-order";
import { apportion } from "./quantities";
import type { Direction } from "./terms";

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

function priceLevels(candidates: Candidate[], direction: Direction): [priceCents: number, level: Candidate[]][] {
  const levels = new Map<number, Candidate[]>();
  for (const candidate of candidates) {
    const level = levels.get(candidate.block.priceCents);
    if (level) level.push(candidate);
    else levels.set(candidate.block.priceCents, [candidate]);
  }
  return [...levels].sort(([a], [b]) => comparePrices(direction, a, b));
}

function admittedIn(group: Candidate[]): number {
  return group.reduce((total, { result }) => total + result.admittedTenths, 0);
}

function assign({ result }: Candidate, tenths: number): void {
  result.assignedTenths = tenths;
  if (tenths > 0) result.outcome = tenths === result.admittedTenths ? "assigned" : "partial";
}

/** CLEAR-4: gives a group all that it offers, or its share of what is left. Returns the energy given. */
function share(group: Candidate[], leftTenths: number): number {
  const admitted = group.map(({ result }) => result.admittedTenths);
  const offered = admittedIn(group);
  const shares = offered <= leftTenths ? admitted : apportion(leftTenths, admitted);
  group.forEach((candidate, index) => assign(candidate, shares[index] ?? 0));
  return Math.min(offered, leftTenths);
}

/** The runs of one price's blocks that are served together; an indivisible block stands alone. */
function* sharingGroups(level: Candidate[], book: Book): Generator<[Candidate, ...Candidate[]]> {
  const byEnergyToo = book.parameters.divisibleTies === "smallest-first";
  let group: [Candidate, ...Candidate[]] | null = null;
  for (const next of level.sort(compareAtOnePrice)) {
    const sameEnergy: boolean = next.result.admittedTenths === group?.[0].result.admittedTenths;
    if (group && !next.block.indivisible && next.rank === group[0].rank && (sameEnergy || !byEnergyToo)) {
      group.push(next);
    } else {
      if (group) yield group;
      group = [next];
    }
  }
  if (group) yield group;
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

  for (const [priceCents, level] of priceLevels(candidatesOf(book, units), book.direction)) {
    if (assignedTenths >= required) break;
    const before = assignedTenths;
    if (assignedTenths + admittedIn(level) <= required) {
      // The order inside a price matters only at the margin.
      assignedTenths += share(level, required - assignedTenths);
    } else {
      for (const group of sharingGroups(level, book)) {
        if (assignedTenths >= required) break;
        const [first] = group;
        if (!first.block.indivisible) assignedTenths += share(group, required - assignedTenths);
        else if (assignedTenths + first.result.admittedTenths > ceiling) first.result.outcome = "skipped";
        else assignedTenths += share(group, Infinity);
      }
    }
    if (assignedTenths > before) marginalPriceCents = priceCents;
  }
  return { assignedTenths, uncoveredTenths: Math.max(0, required - assignedTenths), marginalPriceCents, units };
}
