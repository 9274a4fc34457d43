import { type SQL, and, eq, gt, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { ROLES, type Role, invitations } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import { audit } from "@/lib/audit/record";
import { DEFAULT_LOCALE, LOCALES, defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code, rowId } from "@/lib/market/input";
import { DAY_MS } from "@/lib/market/periods";
import { notify } from "@/lib/notifications/notify";
import { SYSTEM, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { createUser } from "./create-user";
import { type Delivery, deadLink, deliverLink } from "./deliver-link";
import { emailAddress, linkSecret, newPassword, personName } from "./input";
import { MANAGER, authoriseTeam, checkRolesFit, inTeam, lockPeople } from "./management";
import { hashSecret, newSecret } from "./secrets";
import { userByEmail } from "./user";

const m = defineMessages({
  taken: ["Ya existe una cuenta con ese correo.", "An account with that e-mail already exists."],
  invited: ["Invitación enviada a {email}.", "{email} invited."],
  cancelled: ["Invitación de {email} anulada.", "Invitation of {email} cancelled."],
  joined: ["{name} ({email}) ha aceptado su invitación.", "{name} ({email}) has accepted their invitation."],
  operator: ["el operador del sistema", "the system operator"],
  subject: ["Su invitación a desvios", "Your invitation to desvios"],
  body: [
    "{inviter} le invita a usar el portal de gestión de desvíos en nombre de {team}. El enlace sirve una vez y caduca en {days} días.",
    "{inviter} invites you to use the deviation-management portal for {team}. The link works once and expires in {days} days.",
  ],
});

export const INVITATION_DAYS = 7;

/** Inviting the same e-mail to the same team again replaces the earlier link. */
export const invite = defineVerb({
  access: MANAGER,
  input: z.object({
    participantCode: code.nullable(),
    email: emailAddress,
    name: personName,
    roles: z.array(z.enum(ROLES)).min(1),
    locale: z.enum(LOCALES).default(DEFAULT_LOCALE),
  }),
  async run(work, { participantCode, email, name, locale, ...input }): Promise<Delivery> {
    const { tx, actor } = work;
    authoriseTeam(actor, participantCode);
    const roles = ROLES.filter((role) => input.roles.includes(role));
    checkRolesFit(participantCode, roles);
    const [company] = await tx
      .select()
      .from(participants)
      .where(eq(participants.code, participantCode ?? ""));
    if (participantCode !== null && !company) refuseAsMissing();
    await lockPeople(work);
    if (await userByEmail(tx, email)) refuse(PORTAL_RULES.conflict, m.taken, undefined, ["email"]);

    const secret = newSecret();
    await tx
      .delete(invitations)
      .where(and(eq(invitations.email, email), inTeam(invitations.participantCode, participantCode)));
    await tx.insert(invitations).values({
      secretHash: hashSecret(secret),
      email,
      name,
      roles,
      participantCode,
      invitedBy: actor.userId,
      expiresAt: Date.now() + INVITATION_DAYS * DAY_MS,
    });
    await audit(work, {
      action: "invitation.send",
      subject: `invitation:${email}`,
      participantCode,
      summary: fill(m.invited, { email }),
      details: { roles },
    });
    const body = fill(m.body, { inviter: actor.name, team: company?.name ?? m.operator, days: INVITATION_DAYS });
    return deliverLink(work, { email, locale }, { subject: m.subject, body, href: `/invitation/${secret}` });
  },
});

export const cancelInvitation = defineVerb({
  access: MANAGER,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<void> {
    const [invitation] = await work.tx.delete(invitations).where(eq(invitations.id, id)).returning();
    const { email, participantCode } = invitation ?? refuseAsMissing();
    authoriseTeam(work.actor, participantCode);
    await audit(work, {
      action: "invitation.cancel",
      subject: `invitation:${email}`,
      participantCode,
      summary: fill(m.cancelled, { email }),
    });
  },
});

const opens = (secret: string): SQL | undefined =>
  and(eq(invitations.secretHash, hashSecret(secret)), gt(invitations.expiresAt, sql`now()`));

export interface OpenInvitation {
  email: string;
  name: string;
  roles: Role[];
  company: string | null;
}

/** The secret is the authority. Looking does not use it up, since mail scanners look too. */
export async function readInvitation(secret: string): Promise<OpenInvitation | null> {
  const [found] = await db()
    .select({ email: invitations.email, name: invitations.name, roles: invitations.roles, company: participants.name })
    .from(invitations)
    .leftJoin(participants, eq(participants.code, invitations.participantCode))
    .where(opens(secret));
  return found ?? null;
}

export const acceptInvitation = defineVerb({
  access: "anyone",
  input: z.object({ secret: linkSecret, name: personName, newPassword, locale: z.enum(LOCALES) }),
  async run(work, { secret, name, newPassword: password, locale }): Promise<void> {
    const { tx } = work;
    const [invitation] = await tx.delete(invitations).where(opens(secret)).returning();
    if (!invitation) refuse(PORTAL_RULES.notFound, deadLink);
    const { email, roles, participantCode } = invitation;
    await notify(work, {
      to: participantCode === null ? "operators" : { participantCode, role: "owner" },
      topic: "accounts",
      text: fill(m.joined, { name, email }),
      href: participantCode === null ? "/operator/accounts/staff" : "/team",
    });
    const person = { email, name, password, roles, participantCode, locale };
    await createUser.within({ ...work, actor: { ...SYSTEM, name } }, person);
    await tx.delete(invitations).where(eq(invitations.email, email));
  },
});
