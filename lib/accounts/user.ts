import { and, eq, isNull } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { audit } from "@/lib/audit/record";
import { type Text, fill } from "@/lib/i18n/text";
import { type Actor, refuseAsMissing } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import { userIdOf } from "./actors";

/** The whole row, secrets included. It never leaves lib/accounts. */
export type User = typeof users.$inferSelect;

export const isPresent = isNull(users.removedAt);

export const hasTwoStep = (user: Pick<User, "totpLastStep">): boolean => user.totpLastStep !== null;

export const NO_TWO_STEP = { totpSecret: null, totpLastStep: null, recoveryHashes: [] };

export async function userByEmail(executor: Executor, email: string): Promise<User | undefined> {
  const [user] = await executor
    .select()
    .from(users)
    .where(and(eq(users.email, email), isPresent));
  return user;
}

export async function userById(executor: Executor, id: number): Promise<User> {
  const [user] = await executor
    .select()
    .from(users)
    .where(and(eq(users.id, id), isPresent));
  return user ?? refuseAsMissing();
}

export function ownUser(executor: Executor, actor: Actor): Promise<User> {
  return userById(executor, userIdOf(actor));
}

export function actorOf({ id, name, roles, participantCode }: User): Actor {
  return { userId: id, name, roles, participantCode };
}

/** `summary` may use `{name}` and `{email}`. */
export async function auditUser(
  work: Work,
  action: string,
  { id, name, email, participantCode }: User,
  summary: Text,
  details?: unknown,
): Promise<void> {
  await audit(work, {
    action,
    subject: `user:${id}`,
    participantCode,
    summary: fill(summary, { name, email }),
    details,
  });
}
