import { and, asc, desc, eq, getTableColumns, sql } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { z } from "zod";
import { db } from "@/db/client";
import type { RowWindow } from "@/db/paging";
import { users } from "@/db/schema/accounts";
import { offers, receipts } from "@/db/schema/offers";
import type { Ladders } from "@/lib/market/terms";
import { type Actor, SIGNED_IN, authorise, reachable, refuseAsMissing } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Offer } from "./standing-offers";
import type { Receipt } from "./take-submissions";

export type ReceiptSummary = Pick<
  Receipt,
  "id" | "participantCode" | "receivedAt" | "channel" | "accepted" | "offerCount"
> & {
  author: string;
  faultCount: number;
  warningCount: number;
};

/** Newest first. */
export async function listReceipts(actor: Actor, { offset, limit }: RowWindow): Promise<ReceiptSummary[]> {
  authorise(actor, SIGNED_IN);
  const { id, participantCode, receivedAt, channel, accepted, offerCount } = receipts;
  const counts = {
    faultCount: sql<number>`jsonb_array_length(${receipts.faults})`,
    warningCount: sql<number>`jsonb_array_length(${receipts.warnings})`,
  };
  return db()
    .select({ id, participantCode, receivedAt, channel, accepted, offerCount, author: users.name, ...counts })
    .from(receipts)
    .innerJoin(users, eq(users.id, receipts.userId))
    .where(reachedBy(actor, receipts.participantCode))
    .orderBy(desc(receipts.sequence))
    .offset(offset)
    .limit(limit);
}

export async function readReceipt(actor: Actor, id: string): Promise<Receipt & { author: string }> {
  authorise(actor, SIGNED_IN);
  if (!z.guid().safeParse(id).success) refuseAsMissing();
  const { sequence: _sequence, ...columns } = getTableColumns(receipts);
  const [found] = await db()
    .select({ ...columns, author: users.name })
    .from(receipts)
    .innerJoin(users, eq(users.id, receipts.userId))
    .where(eq(receipts.id, id));
  return reachable(actor, found);
}

/** The offers of a receipt that the caller has read, each with the ladders that it replaced. */
export async function offersOfReceipt(
  receipt: Receipt,
  { offset, limit }: RowWindow,
): Promise<{ offer: Offer; replaced: Ladders | null }[]> {
  const earlier = alias(offers, "earlier");
  return db()
    .select({ offer: offers, replaced: earlier })
    .from(offers)
    .leftJoin(
      earlier,
      and(
        eq(earlier.unitCode, offers.unitCode),
        eq(earlier.periodStart, offers.periodStart),
        eq(earlier.participantCode, offers.participantCode),
        eq(earlier.version, sql`${offers.version} - 1`),
      ),
    )
    .where(eq(offers.receiptId, receipt.id))
    .orderBy(asc(offers.id))
    .offset(offset)
    .limit(limit);
}
