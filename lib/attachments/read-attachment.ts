import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { attachments } from "@/db/schema/attachments";
import { type Actor, SIGNED_IN, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { ATTACHMENT_COLUMNS } from "./attach";
import type { Attachment } from "./attachment";

/** For its participant and the operator alone. */
export async function readAttachment(actor: Actor, id: string): Promise<Attachment & { content: Buffer }> {
  authorise(actor, SIGNED_IN);
  if (!z.uuid().safeParse(id).success) refuseAsMissing();
  const [row] = await db()
    .select({ ...ATTACHMENT_COLUMNS, content: attachments.content })
    .from(attachments)
    .where(and(eq(attachments.id, id), reachedBy(actor, attachments.participantCode)));
  return row ?? refuseAsMissing();
}
