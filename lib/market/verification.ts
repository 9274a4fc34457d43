import type { Book, BlockResult, Clearing } from "./book";
import { clear } from "./clear";
import { anonymousBook, meritOrder } from "./merit-order";

/** One of the viewer's own blocks, and which of the anonymous book's units it is. */
export interface OwnBlock {
  index: number;
  unitCode: string;
  block: number;
}

type Totals = Omit<Clearing, "units">;

/** RESULT-2: what anyone needs to check a result without trusting whoever cleared it. */
export interface Proof {
  book: Book;
  /** As stored on publication, never worked out again. */
  published: Totals & { assignments: number[] };
  own: OwnBlock[];
}

export function proofOf(book: Book, published: Clearing, isOwn: (unitCode: string) => boolean): Proof {
  const { assignedTenths, uncoveredTenths, marginalPriceCents } = published;
  const order = meritOrder(book, published.units);
  const assignments = order.map(({ result }) => result.assignedTenths);
  return {
    book: anonymousBook(book, published.units),
    published: { assignedTenths, uncoveredTenths, marginalPriceCents, assignments },
    own: order.flatMap(({ unit, number }, index) =>
      isOwn(unit.code) ? { index, unitCode: unit.code, block: number } : [],
    ),
  };
}

/** The result of an anonymous unit's only block. */
export function resultAt(clearing: Clearing, index: number): BlockResult | undefined {
  return clearing.units[index]?.[0];
}

export interface Verdict {
  clearing: Clearing;
  /** The places in the book of the blocks that get something other than what was published. */
  differing: number[];
  matches: boolean;
}

export function verify({ book, published }: Proof): Verdict {
  const clearing = clear(book);
  const places = Array.from({ length: Math.max(book.units.length, published.assignments.length) }, (_, index) => index);
  const differing = places.filter(
    (index) => resultAt(clearing, index)?.assignedTenths !== published.assignments[index],
  );
  const totals = ["marginalPriceCents", "assignedTenths", "uncoveredTenths"] as const;
  const matches = differing.length === 0 && totals.every((total) => clearing[total] === published[total]);
  return { clearing, differing, matches };
}

/** An anonymous book with other prices for some of its units, by their place in it. */
export function repriced(book: Book, prices: ReadonlyMap<number, number>): Book {
  const units = book.units.map((unit, index) => {
    const priceCents = prices.get(index);
    return priceCents === undefined
      ? unit
      : { ...unit, blocks: unit.blocks.map((block) => ({ ...block, priceCents })) };
  });
  return { ...book, units };
}
