import { sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { type MarketMode, market } from "@/db/schema/market";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import type { Instant } from "@/lib/market/periods";
import { marketNow } from "./clock";

const holds = defineMessages<MarketMode>({
  demo: [
    "Esta base de datos contiene una demostración, con cuentas conocidas y otro reloj. Use otra para producción.",
    "This database holds a demo, with known accounts and a shifted clock. Use another for production.",
  ],
  production: [
    "Esta base de datos contiene un mercado en producción. Use otra para la demostración.",
    "This database holds a production market. Use another for the demo.",
  ],
});

export async function marketMode(executor: Executor = db()): Promise<MarketMode | null> {
  const [row] = await executor.select({ mode: market.mode }).from(market);
  return row?.mode ?? null;
}

export async function isDemo(executor: Executor = db()): Promise<boolean> {
  return (await marketMode(executor)) === "demo";
}

export async function refuseOtherMode(mode: MarketMode): Promise<void> {
  const found = await marketMode();
  if (found && found !== mode) refuse(PORTAL_RULES.conflict, holds[found]);
}

/** Marks a new database as a demo or as production, for good. `at` is where a new demo's clock starts. */
export async function openMarket(mode: MarketMode, at?: Instant): Promise<void> {
  const openedAt = at ?? (await marketNow());
  const clockOffsetMs = at === undefined ? 0 : sql`${at} - market_now()`;
  await db().insert(market).values({ mode, openedAt, clockOffsetMs }).onConflictDoNothing();
  await refuseOtherMode(mode);
}
