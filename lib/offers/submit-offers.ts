import { randomUUID } from "node:crypto";
import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import type { Executor } from "@/db/client";
import { insertRows } from "@/db/insert-rows";
import { inGiven, prepared } from "@/db/prepared";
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
import { type Judgement, judgeSubmission } from "./judge-submission";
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

/** What a file adds: the faults that its reader found, and how to restate the rules' own by row and column. */
const fromFile = {
  readFaults: z.custom<OfferFault[]>().default([]),
  restate: z.custom<(found: OfferFault) => OfferFault>((value) => typeof value === "function").optional(),
};

function verdictOf(
  { faults: shapeFaults, count }: ReturnType<typeof readSubmission>,
  judgement: Judgement,
  { readFaults, restate = (found) => found }: z.output<z.ZodObject<typeof fromFile>>,
): Pick<Judgement, "faults" | "warnings"> {
  const own = [...(count === 0 && readFaults.length > 0 ? [] : shapeFaults), ...judgement.faults];
  return { faults: [...readFaults, ...own.map(restate)], warnings: judgement.warnings.map(restate) };
}

const namedAndOwn = and(eq(units.participantCode, sql.placeholder("participantCode")), inGiven(units.code, "named"));
const readUnits = prepared((query) => query.select().from(units).where(namedAndOwn));
const lockUnits = prepared((query) =>
  query.select().from(units).where(namedAndOwn).orderBy(units.code).for("no key update"),
);

async function ownUnits(
  tx: Executor,
  participantCode: string,
  sent: SentOffer[],
  lock: boolean,
): Promise<Map<string, Unit>> {
  const named = unique(sent.map((offer) => offer.unitCode));
  return keyBy(await (lock ? lockUnits : readUnits)(tx, { participantCode, named }), (unit) => unit.code);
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
 */
export const submitOffers = defineVerb({
  access: TRADER,
  input: z.object({
    offers: sentOffers,
    channel: z.enum(CHANNELS),
    requestKey: freeText(200).min(1).nullish(),
    document: z
      .object({ id: freeText(200), revision: freeText(200), createdAt: z.number() })
      .partial()
      .nullish(),
    ...fromFile,
  }),
  async run({ tx, actor }, { offers: raw, channel, requestKey = null, document = null, ...file }): Promise<Receipt> {
    const { userId, participantCode } = memberOf(actor);
    const earlier = requestKey === null ? undefined : await earlierReceipt(tx, userId, requestKey);
    if (earlier) return earlier;

    const submission = readSubmission(raw);
    const { sent, count } = submission;
    await holdGate(tx);
    const own = await ownUnits(tx, participantCode, sent, true);
    // TIME-2: the time that counts is read with the locks held.
    const now = await marketNow(tx);
    const judgement = await judgeSubmission(tx, now, own, sent);
    const { faults, warnings: noted } = verdictOf(submission, judgement, file);
    const accepted = faults.length === 0;
    const warnings = accepted ? noted : [];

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
      document,
    };
    const versions = accepted ? judgement.versions : [];
    await insertRows(tx, receipts, [receipt]);
    await Promise.all([
      insertRows(
        tx,
        offers,
        versions.map((each) => ({ ...each, participantCode, receiptId: receipt.id })),
      ),
      audit(
        { tx, now, actor },
        {
          action: accepted ? "offers.submit" : "offers.refuse",
          subject: `receipt:${receipt.id}`,
          participantCode,
          summary: accepted ? fill(m.taken, { count }) : fill(m.refused, { count: faults.length }),
          details: { channel, units: [...own.keys()] },
        },
      ),
    ]);
    return receipt;
  },
});

/** The answer that `submitOffers` would give now, with nothing stored and no receipt. */
export const checkOffers = defineVerb({
  access: TRADER,
  input: z.object({ offers: sentOffers, ...fromFile }),
  async run({ tx, now, actor }, { offers: raw, ...file }): Promise<{ faults: OfferFault[]; warnings: OfferFault[] }> {
    const submission = readSubmission(raw);
    const { sent } = submission;
    const judgement = await judgeSubmission(
      tx,
      now,
      await ownUnits(tx, memberOf(actor).participantCode, sent, false),
      sent,
    );
    return verdictOf(submission, judgement, file);
  },
});
