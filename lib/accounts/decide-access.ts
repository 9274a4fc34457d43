import { eq } from "drizzle-orm";
import { z } from "zod";
import { accessRequests } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import { audit } from "@/lib/audit/record";
import { defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code, reason, rowId } from "@/lib/market/input";
import { saveParticipants } from "@/lib/register/save-participants";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { type Delivery, mailTo } from "./deliver-link";
import { invite } from "./invitations";

const m = defineMessages({
  decided: ["Otra persona acaba de resolver esta solicitud.", "Someone else has just decided this request."],
  approved: ["Acceso concedido a {email} para {code}: {reason}", "Access granted to {email} for {code}: {reason}"],
  rejected: ["Acceso denegado a {email} para {code}: {reason}", "Access refused to {email} for {code}: {reason}"],
  subject: ["Su solicitud de acceso a desvios", "Your request for access to desvios"],
  body: [
    "El operador no ha aceptado su solicitud de acceso para {company}. Motivo: {reason}",
    "The operator has not accepted your request for access for {company}. Reason: {reason}",
  ],
});

export type AccessRequest = typeof accessRequests.$inferSelect;

async function decide(
  work: Work,
  id: number,
  decision: { state: "approved" | "rejected"; reason: string; companyCode?: string },
): Promise<AccessRequest> {
  const [found] = await work.tx.select().from(accessRequests).where(eq(accessRequests.id, id)).for("update");
  if (!found) refuseAsMissing();
  if (found.state !== "pending") refuse(PORTAL_RULES.conflict, m.decided);
  const decided = { ...decision, decidedAt: work.now, decidedBy: work.actor.userId };
  await work.tx.update(accessRequests).set(decided).where(eq(accessRequests.id, id));
  const request = { ...found, ...decided };
  await audit(work, {
    action: decision.state === "approved" ? "access.approve" : "access.reject",
    subject: `access-request:${id}`,
    summary: fill(m[decision.state], { email: request.email, code: request.companyCode, reason: decision.reason }),
  });
  return request;
}

/**
 * Adds the company to the register if it is not there, and invites the person. `reason` is how the operator verified
 * them. They start with both roles, so that one person can take a unit from application to offer.
 */
export const approveAccess = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, companyCode: code, reason }),
  async run(work, { id, ...decision }): Promise<Delivery> {
    const request = await decide(work, id, { ...decision, state: "approved" });
    const { companyCode, companyName, nif, eic, name, email, locale } = request;
    if ((await work.tx.$count(participants, eq(participants.code, companyCode))) === 0)
      await saveParticipants.within(work, { rows: [{ code: companyCode, name: companyName, nif, eic }] });
    return invite.within(work, { participantCode: companyCode, email, name, locale, roles: ["owner", "trader"] });
  },
});

export const rejectAccess = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, reason }),
  async run(work, { id, reason }): Promise<void> {
    const { email, locale, companyName } = await decide(work, id, { state: "rejected", reason });
    const body = fill(m.body, { company: companyName, reason });
    await mailTo(work.tx, { email, locale }, { subject: m.subject, body, href: "/request-access" });
  },
});
