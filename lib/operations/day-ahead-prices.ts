import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { dayAheadPrices } from "@/db/schema/operations";
import type { Instant, Span } from "@/lib/market/periods";

/** Cents by period. These prices are public. */
export async function dayAheadPricesIn(executor: Executor, span: Span): Promise<Map<Instant, number>> {
  const rows = await executor.select().from(dayAheadPrices).where(within(dayAheadPrices.periodStart, span));
  return new Map(rows.map((row) => [row.periodStart, row.priceCents]));
}
