import { and, eq, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { type Actor, SIGNED_IN, VISITOR, authorise } from "@/lib/verbs/actor";

export const actorColumns = {
  userId: users.id,
  name: users.name,
  roles: users.roles,
  participantCode: users.participantCode,
};

export async function actorByEmail(email: string): Promise<Actor | null> {
  const [found] = await db()
    .select(actorColumns)
    .from(users)
    .where(and(eq(users.email, email.trim().toLowerCase()), isNull(users.removedAt)));
  return found ?? null;
}

/** For what people do to their own account, which neither a visitor nor the system has. */
export function userIdOf(actor: Actor): number {
  if (actor.userId === null) authorise(VISITOR, SIGNED_IN);
  return actor.userId as number;
}
