import type { Executor } from "@/db/client";
import type { Book, Clearing } from "@/lib/market/book";
import { clearingDefects } from "@/lib/market/check-clearing";
import { clear } from "@/lib/market/clear";
import { type Instant, toIso } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import { type PeriodData, biddersIn, bookOf, loadPeriodData } from "./assemble-book";
import type { ResultUnit } from "./current-results";

export interface PeriodRun {
  data: PeriodData;
  book: Book;
  clearing: Clearing;
  units: Omit<ResultUnit, "resultId">[];
}

/** Clears a period on today's data and stores nothing: a preview, or the first half of a publication. The caller has authorised. */
export async function runPeriod(executor: Executor, periodStart: Instant): Promise<PeriodRun> {
  const data = await loadPeriodData(executor, periodStart);
  const direction = data.need.direction ?? "up";
  // A period that is not called has an empty book, so that offers it never needed stay private.
  const taking = data.need.direction ? data : { ...data, bidders: [] };
  const book = bookOf(taking, direction);
  const clearing = clear(book);
  const defects = clearingDefects(book, clearing);
  if (defects.length > 0)
    throw new Error(`The clearing of ${toIso(periodStart)} fails its own check: ${defects.slice(0, 5).join("; ")}`);

  const units = biddersIn(taking, direction).flatMap(({ unit, offer }, index) => {
    const [entry, blocks] = [book.units[index], clearing.units[index]];
    if (!entry || !blocks) return [];
    const signedTenths = signed(direction, sum(blocks.map((block) => block.assignedTenths)));
    return {
      unitCode: unit.code,
      participantCode: unit.participantCode,
      offerId: offer.id,
      signedTenths,
      entry,
      blocks,
    };
  });
  return { data, book, clearing, units };
}
