import { hash, verify } from "@node-rs/argon2";
import { and, eq, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { attempt } from "@/lib/market/fault";
import { SYSTEM } from "@/lib/verbs/actor";
import { transact } from "@/lib/verbs/verb";
import { emailAddress, givenPassword } from "./input";
import { spendRecoveryCode, spendTotpCode } from "./one-time-codes";
import { newSecret } from "./secrets";
import type { SignInFailure } from "./sign-in-failures";
import { Throttle } from "./throttle";
import { type User, actorOf, auditUser, hasTwoStep, isPresent, userByEmail } from "./user";

const m = defineMessages({
  recovered: ["{email} entró con un código de recuperación.", "{email} signed in with a recovery code."],
  linked: ["{email} quedó vinculado al proveedor de identidad.", "{email} was linked to the identity provider."],
});

/** What a session holds. */
export interface SessionClaims {
  userId: number;
  epoch: number;
  /** The identity provider answers for the second step of such a session. */
  federated: boolean;
}

// The tight limit is on an account from one address, so that a rival cannot lock a trader out before a gate.
const byAccountAndAddress = new Throttle("sign-in", { attempts: 8, minutes: 15 });
const byAddress = new Throttle("sign-in-address", { attempts: 100, minutes: 15 });
const byAccount = new Throttle("sign-in-account", { attempts: 100, minutes: 15 });

let decoyHash: Promise<string> | undefined;

interface Credentials {
  email?: string;
  password?: string;
  code?: string;
}

async function judge(email: string, password: string, code = ""): Promise<User | SignInFailure> {
  const user = await userByEmail(db(), email);
  // An unknown e-mail takes as long to refuse as a wrong password.
  const matches = await verify(user?.passwordHash ?? (await (decoyHash ??= hash(newSecret()))), password);
  if (!user || !matches) return "wrong";
  if (!hasTwoStep(user)) return user;
  if (code === "") return "code-needed";
  if (await spendTotpCode(db(), user, code)) return user;
  return transact(actorOf(user), async (work) => {
    if (!(await spendRecoveryCode(work.tx, user.id, code))) return "wrong-code";
    await auditUser(work, "user.recovery-code", user, m.recovered);
    return user;
  });
}

export async function signInWithPassword(given: Credentials, address: string): Promise<SessionClaims | SignInFailure> {
  const email = emailAddress.safeParse(given.email).data;
  const password = givenPassword.safeParse(given.password).data;
  if (!email || !password) return "wrong";
  const counts = [
    [byAccountAndAddress, `${email} ${address}`],
    [byAddress, address],
    [byAccount, email],
  ] as const;
  for (const [throttle, key] of counts) if (!(await attempt(() => throttle.spend(key))).ok) return "throttled";

  const found = await judge(email, password, given.code);
  if (found === "wrong" || found === "wrong-code") return found;
  await Promise.all(counts.map(([throttle, key]) => throttle.refund(key)));
  if (typeof found === "string") return found;
  await byAccountAndAddress.clear(`${email} ${address}`);
  return { userId: found.id, epoch: found.sessionEpoch, federated: false };
}

export interface FederatedIdentity {
  issuer: string;
  subject: string;
  email?: string;
  emailVerified: boolean;
}

/** It makes no account. The first time it goes by a verified e-mail, and from then on by the provider's subject. */
export async function signInFederated(given: FederatedIdentity): Promise<SessionClaims | null> {
  const oidcIdentity = `${given.issuer} ${given.subject}`;
  const [known] = await db()
    .select()
    .from(users)
    .where(and(eq(users.oidcIdentity, oidcIdentity), isPresent));
  const email = given.emailVerified ? emailAddress.safeParse(given.email).data : undefined;
  const user = known ?? (email ? await link(email, oidcIdentity) : undefined);
  return user ? { userId: user.id, epoch: user.sessionEpoch, federated: true } : null;
}

function link(email: string, oidcIdentity: string): Promise<User | undefined> {
  return transact(SYSTEM, async (work) => {
    const [user] = await work.tx
      .update(users)
      .set({ oidcIdentity })
      .where(and(eq(users.email, email), isPresent, isNull(users.oidcIdentity)))
      .returning();
    if (user) await auditUser({ ...work, actor: actorOf(user) }, "user.link", user, m.linked);
    return user;
  });
}
