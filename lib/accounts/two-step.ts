import { eq } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { afterPassword } from "./confirm-password";
import { authenticatorFor, newRecoveryCodes, newTotpSecret, spendTotpCode } from "./one-time-codes";
import { requiresTwoStep, twoStepPolicy } from "./two-step-policy";
import { NO_TWO_STEP, type User, auditUser, hasTwoStep, ownUser } from "./user";

const m = defineMessages({
  alreadyOn: ["La verificación en dos pasos ya está activada.", "Two-step verification is already on."],
  notOn: ["La verificación en dos pasos no está activada.", "Two-step verification is not on."],
  wrongCode: [
    "El código no coincide. Compruebe que la hora del teléfono es correcta.",
    "The code does not match. Check that the phone's clock is right.",
  ],
  required: ["El operador exige la verificación en dos pasos.", "The operator requires two-step verification."],
  on: ["{email} activó la verificación en dos pasos.", "{email} turned two-step verification on."],
  off: ["{email} desactivó la verificación en dos pasos.", "{email} turned two-step verification off."],
  renewed: ["{email} renovó sus códigos de recuperación.", "{email} renewed their recovery codes."],
});

async function ownUserWithTwoStep({ tx, actor }: Work, expected: boolean): Promise<User> {
  const user = await ownUser(tx, actor);
  if (hasTwoStep(user) !== expected) refuse(PORTAL_RULES.conflict, expected ? m.notOn : m.alreadyOn);
  return user;
}

async function issueRecoveryCodes({ tx }: Work, userId: number): Promise<string[]> {
  const { codes, hashes } = newRecoveryCodes();
  await tx.update(users).set({ recoveryHashes: hashes }).where(eq(users.id, userId));
  return codes;
}

export interface Enrolment {
  secret: string;
  /** For the QR code. */
  uri: string;
}

// The two verbs of enrolling ask for no role, since a person who is made to enrol holds none until it is done.

export const beginTwoStep = afterPassword(
  defineVerb({
    access: "anyone",
    input: z.unknown(),
    async run(work): Promise<Enrolment> {
      const { id, email } = await ownUserWithTwoStep(work, false);
      const secret = newTotpSecret();
      await work.tx.update(users).set({ totpSecret: secret }).where(eq(users.id, id));
      return { secret, uri: authenticatorFor(secret, email).toString() };
    },
  }),
);

/** Gives the recovery codes, which are shown once. */
export const confirmTwoStep = defineVerb({
  access: "anyone",
  input: z.object({ code: z.string().max(20).default("") }),
  async run(work, { code }): Promise<string[]> {
    const user = await ownUserWithTwoStep(work, false);
    if (!(await spendTotpCode(work.tx, user, code))) refuse(PORTAL_RULES.input, m.wrongCode, undefined, ["code"]);
    await auditUser(work, "user.two-step-on", user, m.on);
    return issueRecoveryCodes(work, user.id);
  },
});

export const renewRecoveryCodes = afterPassword(
  defineVerb({
    access: SIGNED_IN,
    input: z.unknown(),
    async run(work): Promise<string[]> {
      const user = await ownUserWithTwoStep(work, true);
      await auditUser(work, "user.recovery-codes", user, m.renewed);
      return issueRecoveryCodes(work, user.id);
    },
  }),
);

export const endTwoStep = afterPassword(
  defineVerb({
    access: SIGNED_IN,
    input: z.unknown(),
    async run(work): Promise<void> {
      const user = await ownUserWithTwoStep(work, true);
      if (requiresTwoStep(await twoStepPolicy(work.tx), user.roles)) refuse(PORTAL_RULES.conflict, m.required);
      await work.tx.update(users).set(NO_TWO_STEP).where(eq(users.id, user.id));
      await auditUser(work, "user.two-step-off", user, m.off);
    },
  }),
);
