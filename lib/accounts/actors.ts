import { and, eq, isNull } from "drizzle-orm";
import { db } from "@/db/client";
import { users } from "@/db/schema/accounts";
import type { Actor } from "@/lib/verbs/actor";

const actorColumns = { userId: users.id, name: users.name, roles: users.roles, participantCode: users.participantCode };

/** Read on every request, so that removing a person or a role takes effect at once. */
export async function actorById(userId: number): Promise<Actor | null> {
  const [found] = await db()
    .select(actorColumns)
    .from(users)
    .where(and(eq(users.id, userId), isNull(users.removedAt)));
  return found ?? null;
}

export async function actorByEmail(email: string): Promise<Actor | null> {
  const [found] = await db()
    .select(actorColumns)
    .from(users)
    .where(and(eq(users.email, email.trim().toLowerCase()), isNull(users.removedAt)));
  return found ?? null;
}
