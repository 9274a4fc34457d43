import { and, desc, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { type Channel, offers, receipts } from "@/db/schema/offers";
import { units } from "@/db/schema/register";
import type { Instant } from "@/lib/market/periods";
import type { Ladders } from "@/lib/market/terms";
import type { Unit } from "@/lib/register/known-units";
import { type Actor, SIGNED_IN, authorise, reachable } from "@/lib/verbs/actor";

export interface OfferVersion extends Ladders {
  periodStart: Instant;
  version: number;
  receiptId: string;
  receivedAt: Instant;
  channel: Channel;
  author: string;
}

export async function reachableUnit(actor: Actor, unitCode: string): Promise<Unit> {
  authorise(actor, SIGNED_IN);
  const [unit] = await db().select().from(units).where(eq(units.code, unitCode));
  return reachable(actor, unit);
}

/** Newest first. A unit that has changed hands does not bring its former holder's offers with it. */
export async function offerVersions(unit: Unit, periods: Instant[], only: "latest" | "all"): Promise<OfferVersion[]> {
  const { periodStart, version, up, down, receiptId } = offers;
  const columns = {
    periodStart,
    version,
    up,
    down,
    receiptId,
    receivedAt: receipts.receivedAt,
    channel: receipts.channel,
    author: users.name,
  };
  return db()
    .selectDistinctOn(only === "latest" ? [periodStart] : [periodStart, version], columns)
    .from(offers)
    .innerJoin(receipts, eq(receipts.id, receiptId))
    .innerJoin(users, eq(users.id, receipts.userId))
    .where(
      and(
        eq(offers.unitCode, unit.code),
        inArray(periodStart, periods),
        eq(offers.participantCode, unit.participantCode),
      ),
    )
    .orderBy(periodStart, desc(version));
}

/** OFFER-1: every version of one offer. */
export async function readOfferVersions(actor: Actor, unitCode: string, periodStart: Instant): Promise<OfferVersion[]> {
  return offerVersions(await reachableUnit(actor, unitCode), [periodStart], "all");
}
