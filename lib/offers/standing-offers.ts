import { and, desc, eq, getTableColumns, inArray } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { offers } from "@/db/schema/offers";
import { units } from "@/db/schema/register";
import type { Span } from "@/lib/market/periods";
import type { Ladders } from "@/lib/market/terms";

export type Offer = typeof offers.$inferSelect;

export function isWithdrawn({ up, down }: Ladders): boolean {
  return up.length + down.length === 0;
}

/** OFFER-1: the latest version for each unit and period, withdrawals included. The caller has authorised. */
export async function latestOffers(executor: Executor, unitCodes: string[] | "all", span: Span): Promise<Offer[]> {
  return executor
    .selectDistinctOn([offers.unitCode, offers.periodStart], getTableColumns(offers))
    .from(offers)
    .innerJoin(units, and(eq(units.code, offers.unitCode), eq(units.participantCode, offers.participantCode)))
    .where(and(unitCodes === "all" ? undefined : inArray(offers.unitCode, unitCodes), within(offers.periodStart, span)))
    .orderBy(offers.unitCode, offers.periodStart, desc(offers.version));
}

export async function standingOffers(executor: Executor, unitCodes: string[] | "all", span: Span): Promise<Offer[]> {
  return (await latestOffers(executor, unitCodes, span)).filter((offer) => !isWithdrawn(offer));
}
