import { sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { only } from "@/db/helpers";
import { preparedSql } from "@/db/prepared";
import type { Instant } from "@/lib/market/periods";

const readClock = preparedSql<{ now: string }>(sql`select market_now() as now`);

/** The market clock. It is the database's, so every web server and worker agrees on it. */
export async function marketNow(executor: Executor = db()): Promise<Instant> {
  return Number(only(await readClock(executor)).now);
}
