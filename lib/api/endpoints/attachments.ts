import { z } from "zod";
import { MEDIA_TYPES } from "@/lib/attachments/attachment";
import { readAttachment } from "@/lib/attachments/read-attachment";
import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { defineMessages } from "@/lib/i18n/text";
import { freeText } from "@/lib/market/input";
import { PARTICIPANT, SIGNED_IN } from "@/lib/verbs/actor";
import { defineEndpoint, fileReply } from "../endpoint";
import { attachmentJson } from "../json";

const m = defineMessages({
  upload: ["Subir una prueba, en PDF o imagen", "Upload evidence, as a PDF or an image"],
  uploadMore: [
    "El cuerpo es el fichero. Cite después su «id» en «attachments».",
    "The body is the file. Then give its “id” in “attachments”.",
  ],
  download: ["Descargar una prueba", "Download evidence"],
});

export const postAttachment = defineEndpoint({
  method: "POST",
  path: "/attachments",
  summary: m.upload,
  description: m.uploadMore,
  access: PARTICIPANT,
  scope: "claims",
  status: 201,
  query: z.object({ name: freeText(200).min(1) }),
  accepts: { files: Object.keys(MEDIA_TYPES) },
  reply: attachmentJson,
  handle: ({ query, sent, perform }) => perform(uploadAttachment, { name: query.name, content: new Uint8Array(sent) }),
});

export const getAttachment = defineEndpoint({
  method: "GET",
  path: "/attachments/{id}",
  summary: m.download,
  access: SIGNED_IN,
  scope: "read",
  params: z.object({ id: z.string() }),
  produces: Object.keys(MEDIA_TYPES),
  reply: z.never(),
  handle: async ({ actor, params }) => fileReply(await readAttachment(actor, params.id)),
});
