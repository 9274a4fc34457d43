import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { type Executor, db } from "@/db/client";
import { only } from "@/db/helpers";
import { CHANNELS, type OfferFault, receipts } from "@/db/schema/offers";
import { freeText } from "@/lib/market/input";
import { type Actor, TRADER, memberOf } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { loadCircumstances } from "./circumstances";
import { judgeSubmission } from "./judge-submission";
import { rush } from "./rush";
import { readOffers } from "./submission";
import { type Receipt, type SignedSubmission, takeSubmissions } from "./take-submissions";

/** A submission of more offers than this gets a transaction to itself. */
const SMALL_COUNT = 200;

const checkInput = z.object({
  /** A list of `OfferJson`. It is read inside the verb, because a malformed submission gets a receipt too. */
  offers: z.unknown(),
  readFaults: z.custom<OfferFault[]>().default([]),
  restate: z.custom<(found: OfferFault) => OfferFault>((value) => typeof value === "function").optional(),
});

const submitInput = checkInput.extend({
  channel: z.enum(CHANNELS),
  requestKey: freeText(200).min(1).nullish(),
  document: z
    .object({ id: freeText(200), revision: freeText(200), createdAt: z.number() })
    .partial()
    .nullish(),
});

function signed(actor: Actor, input: z.output<typeof submitInput>): SignedSubmission {
  const { offers, requestKey = null, document = null, ...rest } = input;
  const { userId, participantCode } = memberOf(actor);
  return { ...rest, ...readOffers(offers), actor, userId, participantCode, requestKey, document };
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

async function takeOne(tx: Executor, submission: SignedSubmission): Promise<Receipt> {
  const { userId, requestKey } = submission;
  const earlier = requestKey === null ? undefined : await earlierReceipt(tx, userId, requestKey);
  return earlier ?? only(await takeSubmissions(tx, [submission], "wait"));
}

/** Taken or refused, the outcome is a receipt (OFFER-8), so look at its `accepted`. */
export const submitOffers = defineVerb({
  access: TRADER,
  input: submitInput,
  run: ({ tx, actor }, input): Promise<Receipt> => takeOne(tx, signed(actor, input)),
  async runAlone(actor, input): Promise<Receipt> {
    const submission = signed(actor, input);
    const canShare = submission.requestKey === null && submission.count <= SMALL_COUNT;
    return (canShare ? await rush.load(submission) : null) ?? db().transaction((tx) => takeOne(tx, submission));
  },
});

/** The answer that `submitOffers` would give now, with nothing stored and no receipt. */
export const checkOffers = defineVerb({
  access: TRADER,
  input: checkInput,
  async run({ tx, actor }, { offers, ...file }): Promise<{ faults: OfferFault[]; warnings: OfferFault[] }> {
    const submission = { ...file, ...readOffers(offers), participantCode: memberOf(actor).participantCode };
    const { faults, warnings } = judgeSubmission(await loadCircumstances(tx, [submission], "none"), submission);
    return { faults, warnings };
  },
});
