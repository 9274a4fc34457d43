import { createHash } from "node:crypto";
import { and, eq, isNull, max } from "drizzle-orm";
import { db } from "@/db/client";
import { auditEntries } from "@/db/schema/audit";
import { notifications } from "@/db/schema/notifications";
import { results } from "@/db/schema/results";
import type { Instant } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { workerHealth } from "@/lib/worker/health";

export interface Pulse {
  now: Instant;
  signedIn: boolean;
  unread: number;
  /** Changes when something that this viewer may see has changed. It tells nothing of what a rival does. */
  stamp: string;
}

export async function pulseFor(actor: Actor): Promise<Pulse> {
  const [history, published, audited, unread, worker] = await Promise.all([
    parameterHistory(),
    db()
      .select({ id: max(results.id) })
      .from(results),
    db()
      .select({ id: max(auditEntries.id) })
      .from(auditEntries)
      .where(reachedBy(actor, auditEntries.participantCode)),
    actor.userId === null
      ? 0
      : db().$count(notifications, and(eq(notifications.userId, actor.userId), isNull(notifications.readAt))),
    isOperator(actor) ? workerHealth() : null,
  ]);
  const now = await marketNow();
  const deadlines = (["gateAt", "resultsAt", "lastRunAt"] as const).map(
    (deadline) => nextDeadline(history, now, deadline).at,
  );
  const seen = [actor, history.length, published, audited, unread, worker?.silent, deadlines];
  return {
    now,
    signedIn: actor.userId !== null,
    unread,
    stamp: createHash("sha256").update(JSON.stringify(seen)).digest("base64url"),
  };
}
