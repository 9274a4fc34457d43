import { hash } from "@node-rs/argon2";
import { type SQL, and, eq, gt, sql } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { passwordResets, users } from "@/db/schema/accounts";
import { defineMessages, fill } from "@/lib/i18n/text";
import { type Outcome, PORTAL_RULES, attempt, refuse } from "@/lib/market/fault";
import { parseInput, rowId } from "@/lib/market/input";
import { HOUR_MS } from "@/lib/market/periods";
import { mailIsConfigured } from "@/lib/notifications/mail";
import { SIGNED_IN, VISITOR } from "@/lib/verbs/actor";
import { type Work, defineVerb, transact } from "@/lib/verbs/verb";
import { afterPassword } from "./confirm-password";
import { type Delivery, deadLink, deliverLink } from "./deliver-link";
import { emailAddress, linkSecret, newPassword } from "./input";
import { MANAGER, managedColleague } from "./management";
import { END_SESSIONS } from "./own-account";
import { hashSecret, newSecret } from "./secrets";
import { Throttle } from "./throttle";
import { type User, actorOf, auditUser, isPresent, ownUser, userByEmail, userById } from "./user";

const m = defineMessages({
  changed: ["{email} cambió su contraseña.", "{email} changed their password."],
  issued: ["Enlace para cambiar la contraseña emitido para {email}.", "Password link issued for {email}."],
  subject: ["Elija una contraseña nueva", "Choose a new password"],
  body: [
    "Se ha pedido cambiar la contraseña de {email}. El enlace sirve una vez y caduca en {hours} horas. Si no lo ha pedido usted, no haga nada: su contraseña sigue igual.",
    "A new password was asked for {email}. The link works once and expires in {hours} hours. If you did not ask, do nothing: your password stays as it is.",
  ],
});

export const RESET_HOURS = 2;

const byAddress = new Throttle("reset-address", { attempts: 20, minutes: 60 });
const byAccount = new Throttle("reset-account", { attempts: 3, minutes: 60 });

/** It ends every session and any link still open. API tokens stay, so that a participant's programs keep running. */
async function setPassword(work: Work, user: User, password: string): Promise<void> {
  await work.tx
    .update(users)
    .set({ passwordHash: await hash(password), ...END_SESSIONS })
    .where(eq(users.id, user.id));
  await work.tx.delete(passwordResets).where(eq(passwordResets.userId, user.id));
  await auditUser({ ...work, actor: actorOf(user) }, "user.password", user, m.changed);
}

export const changePassword = afterPassword(
  defineVerb({
    access: SIGNED_IN,
    input: z.object({ newPassword }),
    run: async (work, input) => setPassword(work, await ownUser(work.tx, work.actor), input.newPassword),
  }),
);

/** A new link replaces the one before. */
async function sendResetLink(work: Work, user: User): Promise<Delivery> {
  const secret = newSecret();
  const link = { secretHash: hashSecret(secret), expiresAt: Date.now() + RESET_HOURS * HOUR_MS };
  await work.tx
    .insert(passwordResets)
    .values({ userId: user.id, ...link })
    .onConflictDoUpdate({ target: passwordResets.userId, set: link });
  await auditUser(work, "user.reset-link", user, m.issued);
  const body = fill(m.body, { email: user.email, hours: RESET_HOURS });
  return deliverLink(work, user, { subject: m.subject, body, href: `/reset-password/${secret}` });
}

/** The answer is the same whether or not the account exists. With no mail server nothing is issued. */
export function askForReset(address: string, input: { email: string }): Promise<Outcome<void>> {
  return attempt(async () => {
    const { email } = parseInput(z.object({ email: emailAddress }), input);
    await byAddress.spend(address);
    await byAccount.spend(email);
    const user = await userByEmail(db(), email);
    if (user && mailIsConfigured()) await transact(VISITOR, (work) => sendResetLink(work, user));
  });
}

/** For a colleague who cannot get in. Their second step still applies. */
export const issueReset = defineVerb({
  access: MANAGER,
  input: z.object({ userId: rowId }),
  run: async (work, { userId }) => sendResetLink(work, await managedColleague(work, userId)),
});

const opens = (secret: string): SQL | undefined =>
  and(eq(passwordResets.secretHash, hashSecret(secret)), gt(passwordResets.expiresAt, sql`now()`));

/** Whose password a link would change. Looking does not use it up, since mail scanners look too. */
export async function readReset(secret: string): Promise<{ email: string } | null> {
  const [found] = await db()
    .select({ email: users.email })
    .from(passwordResets)
    .innerJoin(users, eq(users.id, passwordResets.userId))
    .where(and(opens(secret), isPresent));
  return found ?? null;
}

export const resetPassword = defineVerb({
  access: "anyone",
  input: z.object({ secret: linkSecret, newPassword }),
  async run(work, input): Promise<void> {
    const [link] = await work.tx.delete(passwordResets).where(opens(input.secret)).returning();
    if (!link) refuse(PORTAL_RULES.notFound, deadLink);
    await setPassword(work, await userById(work.tx, link.userId), input.newPassword);
  },
});
