import { and, eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { accountPolicy, users } from "@/db/schema/accounts";
import type { Actor } from "@/lib/verbs/actor";
import { actorColumns } from "./actors";
import type { SessionClaims } from "./sign-in";
import { requiresTwoStep } from "./two-step-policy";
import { hasTwoStep, isPresent } from "./user";

export interface SessionHolder {
  actor: Actor;
  /** The operator requires a second step and this person has none. Until they set it up they hold no role. */
  mustEnrol: boolean;
}

/** Read on every request, so that a removal, a lost role or a new password takes effect at once. */
export async function sessionHolder({ userId, epoch, federated }: SessionClaims): Promise<SessionHolder | null> {
  const [found] = await db()
    .select({ actor: actorColumns, totpLastStep: users.totpLastStep, policy: accountPolicy.twoStepFor })
    .from(users)
    .leftJoin(accountPolicy, sql`true`)
    .where(and(eq(users.id, userId), eq(users.sessionEpoch, epoch), isPresent));
  if (!found) return null;
  const mustEnrol = !federated && !hasTwoStep(found) && requiresTwoStep(found.policy ?? "nobody", found.actor.roles);
  return { actor: mustEnrol ? { ...found.actor, roles: [] } : found.actor, mustEnrol };
}
