import { randomUUID } from "node:crypto";
import { and, eq, inArray, sql } from "drizzle-orm";
import { z } from "zod";
import type { Executor } from "@/db/client";
import { inSlices } from "@/db/helpers";
import { CHANNELS, type OfferFault, offers, receipts } from "@/db/schema/offers";
import { units } from "@/db/schema/register";
import { audit } from "@/lib/audit/record";
import { keyBy, unique } from "@/lib/collections";
import { defineMessages, fill } from "@/lib/i18n/text";
import { freeText } from "@/lib/market/input";
import type { Unit } from "@/lib/register/known-units";
import { marketNow } from "@/lib/runtime/clock";
import { TRADER, memberOf } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { holdGate } from "./gate-lock";
import { judgeSubmission } from "./judge-submission";
import { type SentOffer, readSubmission } from "./submission";

const m = defineMessages({
  taken: [
    "{count, plural, one {# oferta aceptada} other {# ofertas aceptadas}}.",
    "{count, plural, one {# offer} other {# offers}} taken.",
  ],
  refused: [
    "Envío de ofertas rechazado, con {count, plural, one {# error} other {# errores}}.",
    "Submission of offers refused, with {count, plural, one {# fault} other {# faults}}.",
  ],
});

export type Receipt = Omit<typeof receipts.$inferSelect, "sequence">;

/** A list of `OfferJson`. It is read inside the verb, because a malformed submission gets a receipt too. */
const sentOffers = z.unknown();

async function ownUnits(
  tx: Executor,
  participantCode: string,
  sent: SentOffer[],
  lock: boolean,
): Promise<Map<string, Unit>> {
  const named = unique(sent.map((offer) => offer.unitCode));
  const query = tx
    .select()
    .from(units)
    .where(and(eq(units.participantCode, participantCode), inArray(units.code, named)))
    .orderBy(units.code);
  return keyBy(await (lock ? query.for("no key update") : query), (unit) => unit.code);
}

async function earlierReceipt(tx: Executor, userId: number, requestKey: string): Promise<Receipt | undefined> {
  // The second of a double click waits here for the first.
  await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${requestKey}, ${userId}))`);
  const [found] = await tx
    .select()
    .from(receipts)
    .where(and(eq(receipts.userId, userId), eq(receipts.requestKey, requestKey)));
  return found;
}

/**
 * OFFER-8: takes a submission whole or not at all. Either way the outcome is a receipt, so look at its `accepted`.
 * `readFaults` are those that a file's reader found before the rules could be applied.
 */
export const submitOffers = defineVerb({
  access: TRADER,
  input: z.object({
    offers: sentOffers,
    channel: z.enum(CHANNELS),
    requestKey: freeText(200).min(1).nullish(),
    readFaults: z.custom<OfferFault[]>().default([]),
  }),
  async run({ tx, actor }, { offers: raw, channel, requestKey = null, readFaults }): Promise<Receipt> {
    const { userId, participantCode } = memberOf(actor);
    const earlier = requestKey === null ? undefined : await earlierReceipt(tx, userId, requestKey);
    if (earlier) return earlier;

    const { sent, faults: shapeFaults, count } = readSubmission(raw);
    await holdGate(tx);
    const own = await ownUnits(tx, participantCode, sent, true);
    // TIME-2: the time that counts is read with the locks held.
    const now = await marketNow(tx);
    const judgement = await judgeSubmission(tx, now, own, sent);
    const faults = [...readFaults, ...(count === 0 && readFaults.length > 0 ? [] : shapeFaults), ...judgement.faults];
    const accepted = faults.length === 0;
    const warnings = accepted ? judgement.warnings : [];

    const receipt = {
      id: randomUUID(),
      participantCode,
      userId,
      receivedAt: now,
      channel,
      accepted,
      offerCount: count,
      faults,
      warnings,
      requestKey,
    };
    await tx.insert(receipts).values(receipt);
    if (accepted) {
      await inSlices(judgement.versions, (slice) =>
        tx.insert(offers).values(slice.map((each) => ({ ...each, participantCode, receiptId: receipt.id }))),
      );
    }
    await audit(
      { tx, now, actor },
      {
        action: accepted ? "offers.submit" : "offers.refuse",
        subject: `receipt:${receipt.id}`,
        participantCode,
        summary: accepted ? fill(m.taken, { count }) : fill(m.refused, { count: faults.length }),
        details: { channel, units: [...own.keys()] },
      },
    );
    return receipt;
  },
});

/** The answer that `submitOffers` would give now, with nothing stored and no receipt. */
export const checkOffers = defineVerb({
  access: TRADER,
  input: z.object({ offers: sentOffers }),
  async run({ tx, now, actor }, { offers: raw }): Promise<{ faults: OfferFault[]; warnings: OfferFault[] }> {
    const { sent, faults } = readSubmission(raw);
    const judgement = await judgeSubmission(
      tx,
      now,
      await ownUnits(tx, memberOf(actor).participantCode, sent, false),
      sent,
    );
    return { faults: [...faults, ...judgement.faults], warnings: judgement.warnings };
  },
});
