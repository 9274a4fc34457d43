import { createHash } from "node:crypto";
import { and, eq, gt, sum } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { attachments } from "@/db/schema/attachments";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse, refuseIfAny } from "@/lib/market/fault";
import { DAY_MS } from "@/lib/market/periods";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { ATTACHMENT_COLUMNS } from "./attach";
import { type Attachment, MEGABYTE, mediaTypeOf, safeFileName, sizeFaults } from "./attachment";

const DAILY_MB = 500;

const m = defineMessages({
  wrongType: [
    "El contenido de «{name}» no es un PDF ni una imagen PNG, JPEG o WebP.",
    "The content of “{name}” is neither a PDF nor a PNG, JPEG or WebP image.",
  ],
  quota: [
    "Cada persona puede subir {limit} MB en 24 horas. Inténtelo más tarde.",
    "Each person can upload {limit} MB in 24 hours. Try again later.",
  ],
});

async function bytesInLastDay({ tx, now, actor }: Work): Promise<number> {
  if (actor.userId === null) return 0;
  const rows = await tx
    .select({ total: sum(attachments.size) })
    .from(attachments)
    .where(and(eq(attachments.uploadedBy, actor.userId), gt(attachments.uploadedAt, now - DAY_MS)));
  return Number(only(rows).total);
}

export const uploadAttachment = defineVerb({
  access: SIGNED_IN,
  input: z.object({ name: z.string().max(1000), content: z.instanceof(Uint8Array) }),
  async run(work, { name, content }): Promise<Attachment> {
    refuseIfAny(sizeFaults(name, content.length));
    const mediaType = mediaTypeOf(content) ?? refuse(PORTAL_RULES.file, m.wrongType, { name });
    if ((await bytesInLastDay(work)) + content.length > DAILY_MB * MEGABYTE)
      refuse(PORTAL_RULES.file, m.quota, { limit: DAILY_MB });
    const stored = await work.tx
      .insert(attachments)
      .values({
        participantCode: work.actor.participantCode,
        uploadedBy: work.actor.userId,
        uploadedAt: work.now,
        name: safeFileName(name, mediaType),
        mediaType,
        size: content.length,
        sha256: createHash("sha256").update(content).digest("hex"),
        content: Buffer.from(content),
      })
      .returning(ATTACHMENT_COLUMNS);
    return only(stored);
  },
});
