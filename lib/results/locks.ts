import { sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { unique } from "@/lib/collections";
import { type Instant, MINUTE_MS } from "@/lib/market/periods";

const PERIOD_LOCKS = 33;

/** Held to the end of the transaction by whoever publishes a period, or changes what is fixed on publication. */
export async function lockPeriods(tx: Executor, periods: readonly Instant[]): Promise<void> {
  for (const period of unique(periods).sort((a, b) => a - b)) {
    await tx.execute(sql`select pg_advisory_xact_lock(${PERIOD_LOCKS}::int, ${period / MINUTE_MS}::int)`);
  }
}
