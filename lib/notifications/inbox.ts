import { and, desc, eq, isNull, lte } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { type RowWindow, windowed } from "@/db/paging";
import { type Topic, notifications } from "@/db/schema/notifications";
import { rowId } from "@/lib/market/input";
import { type Actor, SIGNED_IN, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";

export type Notification = typeof notifications.$inferSelect;

/** The system acts as an operator, and has no inbox. */
export function readerId(actor: Actor): number {
  authorise(actor, SIGNED_IN);
  return actor.userId ?? refuseAsMissing();
}

/** The actor's own, latest first. */
export async function listNotifications(
  actor: Actor,
  { unread, topic, window }: { unread?: boolean; topic?: Topic; window?: RowWindow } = {},
): Promise<Notification[]> {
  const query = db()
    .select()
    .from(notifications)
    .where(
      and(
        eq(notifications.userId, readerId(actor)),
        unread ? isNull(notifications.readAt) : undefined,
        topic && eq(notifications.topic, topic),
      ),
    )
    .orderBy(desc(notifications.id));
  return windowed(query.$dynamic(), window);
}

/** With `andEarlier`, all up to that one: what arrived after the page was shown stays unread. */
export const markRead = defineVerb({
  access: SIGNED_IN,
  input: z.object({ id: rowId, andEarlier: z.boolean().default(false) }),
  async run({ tx, now, actor }, { id, andEarlier }): Promise<void> {
    await tx
      .update(notifications)
      .set({ readAt: now })
      .where(
        and(
          eq(notifications.userId, readerId(actor)),
          isNull(notifications.readAt),
          (andEarlier ? lte : eq)(notifications.id, id),
        ),
      );
  },
});
