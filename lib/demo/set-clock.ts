import { sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { market } from "@/db/schema/market";
import type { Instant } from "@/lib/market/periods";

/** Sets the market clock, which runs on from there. The database refuses this outside a demo. */
export async function setClock(to: Instant, executor: Executor = db()): Promise<void> {
  await executor.update(market).set({ clockOffsetMs: sql`${market.clockOffsetMs} + ${to} - market_now()` });
}
