import { and, arrayContains, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { ROLES, type Role, invitations, passwordResets, users } from "@/db/schema/accounts";
import { defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { rowId } from "@/lib/market/input";
import { audit } from "@/lib/audit/record";
import { roleNames } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { MANAGER, checkRolesFit, inTeam, managedColleague, managedUser } from "./management";
import { END_SESSIONS } from "./own-account";
import { NO_TWO_STEP, type User, auditUser, isPresent } from "./user";

const m = defineMessages({
  lastOwner: [
    "La empresa se quedaría sin titular. Dé antes ese perfil a otra persona.",
    "The company would be left with no owner. Give that role to someone else first.",
  ],
  lastOperator: [
    "El mercado se quedaría sin operador. Invite antes a otra persona.",
    "The market would be left with no operator. Invite someone else first.",
  ],
  roles: ["Perfiles de {email}: {roles}.", "Roles of {email}: {roles}."],
  removed: ["{name} ({email}) dado de baja.", "{name} ({email}) removed."],
  twoStepReset: ["Verificación en dos pasos de {email} anulada.", "Two-step verification of {email} was reset."],
});

/** Refuses to take the last owner or operator. Invitations go with the role that sent them. */
async function giveUpRoles({ tx }: Work, user: User, kept: readonly Role[]): Promise<void> {
  for (const role of ["owner", "operator"] as const) {
    if (!user.roles.includes(role) || kept.includes(role)) continue;
    const sameTeam = role === "owner" ? inTeam(users.participantCode, user.participantCode) : undefined;
    const others = await tx.$count(
      users,
      and(arrayContains(users.roles, [role]), ne(users.id, user.id), sameTeam, isPresent),
    );
    if (others === 0) refuse(PORTAL_RULES.conflict, role === "owner" ? m.lastOwner : m.lastOperator);
    await tx.delete(invitations).where(eq(invitations.invitedBy, user.id));
  }
}

export const setRoles = defineVerb({
  access: MANAGER,
  input: z.object({ userId: rowId, roles: z.array(z.enum(ROLES)).min(1) }),
  async run(work, input): Promise<void> {
    const user = await managedUser(work, input.userId);
    const roles = ROLES.filter((role) => input.roles.includes(role));
    checkRolesFit(user.participantCode, roles);
    await giveUpRoles(work, user, roles);
    await work.tx.update(users).set({ roles }).where(eq(users.id, user.id));
    const names = roles.map((role) => roleNames[role]);
    await audit(work, {
      action: "user.roles",
      subject: `user:${user.id}`,
      participantCode: user.participantCode,
      summary: fill(m.roles, { email: user.email, roles: joinTexts(names, ", ") }),
      details: { before: { roles: user.roles }, after: { roles } },
    });
  },
});

/** The row stays, since receipts and audit entries name it. Its sessions and tokens stop at once. */
export const removePerson = defineVerb({
  access: MANAGER,
  input: z.object({ userId: rowId }),
  async run(work, { userId }): Promise<void> {
    const user = await managedUser(work, userId);
    await giveUpRoles(work, user, []);
    await work.tx
      .update(users)
      .set({ removedAt: work.now, passwordHash: null, ...NO_TWO_STEP, ...END_SESSIONS })
      .where(eq(users.id, userId));
    await work.tx.delete(passwordResets).where(eq(passwordResets.userId, userId));
    await auditUser(work, "user.remove", user, m.removed);
  },
});

/** For a colleague who has lost both the phone and the recovery codes. */
export const resetTwoStep = defineVerb({
  access: MANAGER,
  input: z.object({ userId: rowId }),
  async run(work, { userId }): Promise<void> {
    const user = await managedColleague(work, userId);
    await work.tx
      .update(users)
      .set({ ...NO_TWO_STEP, ...END_SESSIONS })
      .where(eq(users.id, userId));
    await auditUser(work, "user.two-step-reset", user, m.twoStepReset);
  },
});
