import { type ClaimEventKind, claimEvents } from "@/db/schema/claims";
import { attach } from "@/lib/attachments/attach";
import type { Attachment } from "@/lib/attachments/attachment";
import { audit } from "@/lib/audit/record";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { notify } from "@/lib/notifications/notify";
import { claimPageHref } from "@/lib/routes";
import type { Work } from "@/lib/verbs/verb";
import { type Claim, claimTitle } from "./claim";

const happened = defineMessages<ClaimEventKind>({
  file: ["{claim}: registrada.", "{claim}: filed."],
  message: ["{claim}: nuevo mensaje.", "{claim}: new message."],
  admit: ["{claim}: admitida fuera de plazo.", "{claim}: admitted out of time."],
  review: ["{claim}: en revisión.", "{claim}: under review."],
  ask: ["{claim}: el operador pide más información.", "{claim}: the operator asks for more information."],
  answer: ["{claim}: el sujeto ha respondido.", "{claim}: the participant has answered."],
  uphold: ["{claim}: estimada.", "{claim}: upheld."],
  reject: ["{claim}: desestimada.", "{claim}: rejected."],
  adjust: ["{claim}: nuevo ajuste.", "{claim}: new adjustment."],
  withdraw: ["{claim}: retirada.", "{claim}: withdrawn."],
});

export interface NewEvent {
  kind: ClaimEventKind;
  byOperator: boolean;
  text: string;
  attachments?: readonly Pick<Attachment, "id">[];
  /** More for the notification and the audit entry to say. */
  remark?: Text;
  urgent?: boolean;
}

/** Adds to a claim's thread, audits it and tells the other side. The caller has authorised. */
export async function recordEvent(work: Work, claim: Claim, event: NewEvent): Promise<void> {
  const { kind, byOperator, text, remark, urgent } = event;
  const { participantCode } = claim;
  await work.tx.insert(claimEvents).values({
    claimId: claim.id,
    kind,
    at: work.now,
    userId: work.actor.userId,
    authorName: work.actor.name,
    byOperator,
    text,
    attachments: await attach(work, event.attachments ?? [], participantCode),
  });
  const summary = joinTexts([fill(happened[kind], { claim: claimTitle(claim) }), ...(remark ? [remark] : [])]);
  await audit(work, {
    action: `claim.${kind}`,
    subject: `claim:${claim.id}`,
    participantCode,
    summary,
    details: { state: claim.state, text },
  });
  if (participantCode === null) return;
  const to = byOperator ? { participantCode } : "operators";
  await notify(work, { to, topic: "claims", urgent, text: summary, href: claimPageHref(claim.id) });
}
