import { and, eq, inArray, isNull } from "drizzle-orm";
import { attachments } from "@/db/schema/attachments";
import { keyBy, unique } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { isOperator } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import type { Attachment } from "./attachment";

const { id, name, mediaType, size, sha256 } = attachments;
export const ATTACHMENT_COLUMNS = { id, name, mediaType, size, sha256 };

const m = defineMessages({
  missing: [
    "Un documento adjunto no existe o es de otra empresa. Quítelo y vuelva a subirlo.",
    "An attached document does not exist or is another company's. Remove it and upload it again.",
  ],
});

/**
 * Uploaded files, for a record of this participant to keep. What the operator uploaded becomes the participant's
 * to download; another participant's file is refused. With `null` they stay the operator's alone. The caller has authorised.
 */
export async function attach(
  { tx, actor }: Work,
  files: readonly Pick<Attachment, "id">[],
  participantCode: string | null,
): Promise<Attachment[]> {
  const ids = unique(files.map((file) => file.id));
  if (ids.length === 0) return [];
  if (isOperator(actor)) {
    await tx
      .update(attachments)
      .set({ participantCode })
      .where(and(inArray(id, ids), isNull(attachments.participantCode)));
  }
  const held =
    participantCode === null ? isNull(attachments.participantCode) : eq(attachments.participantCode, participantCode);
  const rows = await tx
    .select(ATTACHMENT_COLUMNS)
    .from(attachments)
    .where(and(inArray(id, ids), held));
  const found = keyBy(rows, (row) => row.id);
  return ids.map((each) => found.get(each) ?? refuse(PORTAL_RULES.notFound, m.missing));
}
