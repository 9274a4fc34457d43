import { cellKey, groupBy } from "@/lib/collections";
import type { Path } from "@/lib/market/fault";
import type { BlockEntry } from "@/lib/market/offer-rules";
import type { Instant } from "@/lib/market/periods";
import type { Direction } from "@/lib/market/terms";
import type { FileFault, Place } from "./reading";

/** One block of an offers file; or, with no direction, the withdrawal of that unit's offer for the period. */
export interface OfferRow extends BlockEntry {
  unitCode: string;
  periodStart: Instant;
  direction: Direction | null;
  /** Takes the names of the JSON form: `unit`, `periodStart`, `block`, `energyMWh`, `price`, `indivisible`. */
  placeOf: (field?: string) => Place;
}

/** What an acknowledgement quotes of the document that it answers. */
export interface DocumentHeader {
  id?: string;
  revision?: string;
  createdAt?: Instant;
}

/** Unlike other readings it can hold faults, because one receipt lists them beside those of the rules (OFFER-8). */
export interface OfferFile {
  rows: OfferRow[];
  /** Of what could not be made into a row. A row's unreadable figures are in the row. */
  faults: FileFault[];
  warnings: FileFault[];
  document?: DocumentHeader;
}

export interface FileOffer extends Record<Direction, OfferRow[]> {
  unitCode: string;
  periodStart: Instant;
  rows: OfferRow[];
}

/** Offers in the order in which the file first names them, which is their order of arrival (CLEAR-3). */
export function groupOffers(rows: readonly OfferRow[]): FileOffer[] {
  return [...groupBy(rows, cellKey).values()].map((own) => {
    const { unitCode, periodStart } = own[0] as OfferRow;
    const ladder = (direction: Direction): OfferRow[] =>
      own.filter((row) => row.direction === direction).sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
    return { unitCode, periodStart, rows: own, up: ladder("up"), down: ladder("down") };
  });
}

/** The row that a path such as `offers[3].up[1].price` is about: its block, or else the first of its ladder or offer. */
export function rowAt(offers: readonly FileOffer[], [, index, part, block]: Path): OfferRow | undefined {
  const offer = offers[Number(index)];
  return part === "up" || part === "down" ? offer?.[part][Number(block ?? 0)] : offer?.rows[0];
}

export function placeInFile(offers: readonly FileOffer[], path: Path): Place {
  return rowAt(offers, path)?.placeOf(String(path.at(-1))) ?? {};
}
