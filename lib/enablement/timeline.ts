import { asc, eq } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { enablementEvents } from "@/db/schema/enablement";
import type { Work } from "@/lib/verbs/verb";

export type EnablementEvent = typeof enablementEvents.$inferSelect;
export type EventContent = Pick<typeof enablementEvents.$inferInsert, "body" | "attachments" | "verdicts" | "deadline">;
type Matter = { applicationId: number } | { noticeId: number };

export async function addEvent(
  { tx, now, actor }: Work,
  matter: Matter,
  kind: EnablementEvent["kind"],
  content: EventContent,
): Promise<void> {
  await tx.insert(enablementEvents).values({ ...content, ...matter, kind, at: now, author: actor.name });
}

/** Oldest first. The caller has authorised. */
export function eventsOf(executor: Executor, matter: Matter): Promise<EnablementEvent[]> {
  const { applicationId, noticeId, id } = enablementEvents;
  return executor
    .select()
    .from(enablementEvents)
    .where("noticeId" in matter ? eq(noticeId, matter.noticeId) : eq(applicationId, matter.applicationId))
    .orderBy(asc(id));
}
