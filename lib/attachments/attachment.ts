import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";

export const MEGABYTE = 1024 * 1024;
export const MAX_ATTACHMENT_MB = 10;
export const MAX_ATTACHMENTS = 10;

/** How each accepted type begins, as Latin-1. SVG is left out because it can hold scripts. */
export const MEDIA_TYPES = {
  "application/pdf": { start: /^%PDF-\d\.\d/, extensions: ["pdf"] },
  // eslint-disable-next-line no-control-regex -- the signature holds a control character
  "image/png": { start: /^\x89PNG\r\n\x1a\n/, extensions: ["png"] },
  "image/jpeg": { start: /^\xff\xd8\xff/, extensions: ["jpg", "jpeg"] },
  "image/webp": { start: /^RIFF[^]{4}WEBP/, extensions: ["webp"] },
};
export type MediaType = keyof typeof MEDIA_TYPES;

/** A stored file without its content. It never changes, so a message or a form can keep a copy. */
export interface Attachment {
  id: string;
  name: string;
  mediaType: MediaType;
  size: number;
  sha256: string;
}

/** What an `AttachmentsField` sends. A verb passes it to `attach`, which trusts only the ids. */
export const attachmentsInput = z
  .array(z.object({ id: z.uuid() }))
  .max(MAX_ATTACHMENTS)
  .default([]);

export const attachmentHref = ({ id }: Pick<Attachment, "id">): string => `/attachments/${id}`;

const m = defineMessages({
  empty: ["«{name}» está vacío.", "“{name}” is empty."],
  tooLarge: ["«{name}» supera el máximo de {limit} MB.", "“{name}” is over the limit of {limit} MB."],
});

export function sizeFaults(name: string, size: number): Fault[] {
  if (size === 0) return [fault(PORTAL_RULES.file, m.empty, { name })];
  return size > MAX_ATTACHMENT_MB * MEGABYTE
    ? [fault(PORTAL_RULES.file, m.tooLarge, { name, limit: MAX_ATTACHMENT_MB })]
    : [];
}

/** By content alone: the name and the type that the browser declares prove nothing. */
export function mediaTypeOf(content: Uint8Array): MediaType | null {
  const start = String.fromCharCode(...content.subarray(0, 16));
  return (Object.keys(MEDIA_TYPES) as MediaType[]).find((type) => MEDIA_TYPES[type].start.test(start)) ?? null;
}

/** With no folders or invisible characters, and ending in the extension of what it really is. */
export function safeFileName(name: string, mediaType: MediaType): string {
  const base = (name.split(/[\\/]/).at(-1) ?? "").replace(/\p{C}/gu, "").trim();
  const short = [...base].slice(-120).join("") || "documento";
  const { extensions } = MEDIA_TYPES[mediaType];
  return extensions.some((each) => short.toLowerCase().endsWith(`.${each}`)) ? short : `${short}.${extensions[0]}`;
}
