import { randomUUID } from "node:crypto";
import type { Executor } from "@/db/client";
import { insertRows } from "@/db/insert-rows";
import { offers, receipts } from "@/db/schema/offers";
import { auditEach } from "@/lib/audit/record";
import { cellKey, unique } from "@/lib/collections";
import { defineMessages, fill } from "@/lib/i18n/text";
import type { Actor } from "@/lib/verbs/actor";
import { type Locking, loadCircumstances } from "./circumstances";
import { holdGate } from "./gate-lock";
import { judgeSubmission } from "./judge-submission";
import type { Submission } from "./submission";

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

export interface SignedSubmission extends Submission, Pick<Receipt, "userId" | "channel" | "requestKey" | "document"> {
  actor: Actor;
}

/** OFFER-8: takes each submission, in order, whole or not at all, and gives its receipt. The caller has authorised. */
export async function takeSubmissions(
  tx: Executor,
  submissions: readonly SignedSubmission[],
  locking: Exclude<Locking, "none">,
): Promise<Receipt[]> {
  await holdGate(tx);
  const circumstances = await loadCircumstances(tx, submissions, locking);
  const { now, latest, units } = circumstances;

  const judged = submissions.map((submission) => {
    const { actor, participantCode, userId, channel, requestKey, document, count, sent } = submission;
    const { faults, warnings, versions } = judgeSubmission(circumstances, submission);
    const accepted = faults.length === 0;
    const receipt: Receipt = {
      id: randomUUID(),
      participantCode,
      userId,
      receivedAt: now,
      channel,
      accepted,
      offerCount: count,
      faults,
      warnings: accepted ? warnings : [],
      requestKey,
      document,
    };
    const stored = accepted ? versions.map((each) => ({ ...each, receiptId: receipt.id })) : [];
    // The next submission is judged as if this one were already stored.
    for (const offer of stored) latest.set(cellKey(offer), { version: offer.version, sender: participantCode });
    const own = unique(sent.map((offer) => offer.unitCode)).filter((code) => units.get(participantCode)?.has(code));
    const entry = {
      actor,
      action: accepted ? "offers.submit" : "offers.refuse",
      subject: `receipt:${receipt.id}`,
      participantCode,
      summary: accepted ? fill(m.taken, { count }) : fill(m.refused, { count: faults.length }),
      details: { channel, units: own },
    };
    return { receipt, stored, entry };
  });

  const issued = judged.map((each) => each.receipt);
  await insertRows(tx, receipts, issued);
  await Promise.all([
    insertRows(
      tx,
      offers,
      judged.flatMap((each) => each.stored),
    ),
    auditEach(
      tx,
      now,
      judged.map((each) => each.entry),
    ),
  ]);
  return issued;
}
