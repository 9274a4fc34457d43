import { randomInt } from "node:crypto";
import { and, eq, isNull, lt, or, sql } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import type { Executor } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { hashSecret } from "./secrets";

const RECOVERY_CODES = 10;
/** No 0, 1, I, L or O, which are misread on paper. */
const LETTERS = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

export const newTotpSecret = (): string => new Secret().base32;

export function authenticatorFor(secret: string, email = ""): TOTP {
  return new TOTP({ issuer: "desvios", label: email, secret });
}

const tidy = (code: string): string => code.replace(/[\s-]/g, "").toUpperCase();

export function newRecoveryCodes(): { codes: string[]; hashes: string[] } {
  const group = (): string => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join("");
  const codes = Array.from({ length: RECOVERY_CODES }, () => [group(), group(), group(), group()].join("-"));
  return { codes, hashes: codes.map((code) => hashSecret(tidy(code))) };
}

/** Takes an authenticator's code, of this time step or the one either side. No step is taken twice. */
export async function spendTotpCode(
  executor: Executor,
  { id, totpSecret }: { id: number; totpSecret: string | null },
  code: string,
): Promise<boolean> {
  if (totpSecret === null || !/^\d{6}$/.test(tidy(code))) return false;
  const [authenticator, timestamp] = [authenticatorFor(totpSecret), Date.now()];
  const drift = authenticator.validate({ token: tidy(code), timestamp, window: 1 });
  if (drift === null) return false;
  const step = authenticator.counter({ timestamp }) + drift;
  const spent = await executor
    .update(users)
    .set({ totpLastStep: step })
    .where(and(eq(users.id, id), or(isNull(users.totpLastStep), lt(users.totpLastStep, step))));
  return spent.count > 0;
}

export async function spendRecoveryCode(executor: Executor, userId: number, code: string): Promise<boolean> {
  const hash = hashSecret(tidy(code));
  const spent = await executor
    .update(users)
    .set({ recoveryHashes: sql`array_remove(${users.recoveryHashes}, ${hash})` })
    .where(and(eq(users.id, userId), sql`${hash} = any(${users.recoveryHashes})`));
  return spent.count > 0;
}
