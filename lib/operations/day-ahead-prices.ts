import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { GIVEN_SPAN, prepared } from "@/db/prepared";
import { dayAheadPrices } from "@/db/schema/operations";
import type { Instant, Span } from "@/lib/market/periods";

const readPrices = prepared((query) =>
  query.select().from(dayAheadPrices).where(within(dayAheadPrices.periodStart, GIVEN_SPAN)),
);

/** Cents by period. These prices are public. */
export async function dayAheadPricesIn(executor: Executor, span: Span): Promise<Map<Instant, number>> {
  const rows = await readPrices(executor, span);
  return new Map(rows.map((row) => [row.periodStart, row.priceCents]));
}
