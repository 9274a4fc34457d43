import { eq, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { type Role, users } from "@/db/schema/accounts";
import { participants } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { type Actor, SIGNED_IN } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { personName } from "./input";
import { requiresTwoStep, twoStepPolicy } from "./two-step-policy";
import { auditUser, hasTwoStep, ownUser } from "./user";

const m = defineMessages({
  renamed: ["{email} se llama ahora {name}.", "{email} is now named {name}."],
  signedOut: ["{email} cerró todas sus sesiones.", "{email} ended all their sessions."],
});

/** The change to a user's row that ends all of their sessions. */
export const END_SESSIONS = { sessionEpoch: sql`${users.sessionEpoch} + 1` };

export interface OwnAccount {
  name: string;
  email: string;
  roles: Role[];
  company: { code: string; name: string } | null;
  twoStep: { on: boolean; required: boolean; recoveryCodesLeft: number };
}

export async function readOwnAccount(actor: Actor): Promise<OwnAccount> {
  const user = await ownUser(db(), actor);
  const [company = null] = await db()
    .select({ code: participants.code, name: participants.name })
    .from(participants)
    .where(eq(participants.code, user.participantCode ?? ""));
  const { name, email, roles } = user;
  const required = requiresTwoStep(await twoStepPolicy(db()), roles);
  const twoStep = { on: hasTwoStep(user), required, recoveryCodesLeft: user.recoveryHashes.length };
  return { name, email, roles, company, twoStep };
}

export const rename = defineVerb({
  access: SIGNED_IN,
  input: z.object({ name: personName }),
  async run(work, { name }): Promise<void> {
    const user = await ownUser(work.tx, work.actor);
    if (user.name === name) return;
    await work.tx.update(users).set({ name }).where(eq(users.id, user.id));
    const details = { before: { name: user.name }, after: { name } };
    await auditUser(work, "user.rename", { ...user, name }, m.renamed, details);
  },
});

export const signOutEverywhere = defineVerb({
  access: SIGNED_IN,
  input: z.unknown(),
  async run(work): Promise<void> {
    const user = await ownUser(work.tx, work.actor);
    await work.tx.update(users).set(END_SESSIONS).where(eq(users.id, user.id));
    await auditUser(work, "user.sign-out", user, m.signedOut);
  },
});
