import { FILE_LIMITS, MEGABYTE } from "@/lib/formats/limits";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import type { Endpoint } from "./endpoint";
import { API_RULES } from "./errors";

const m = defineMessages({
  tooLarge: ["El cuerpo supera el límite de {limit} MB.", "The body is over the limit of {limit} MB."],
  notJson: ["El cuerpo no es JSON válido: {detail}", "The body is not valid JSON: {detail}"],
});

export function bodyLimitOf(endpoint: Endpoint): number {
  return endpoint.accepts ? FILE_LIMITS.bytes : MEGABYTE;
}

/** Stops at the limit, whether or not the sender declared a length. */
export async function readBody(request: Request, limit: number): Promise<Buffer> {
  const enforce = (size: number): void => {
    if (size > limit) refuse(API_RULES.tooLarge, m.tooLarge, { limit: limit / MEGABYTE });
  };
  enforce(Number(request.headers.get("content-length")));
  const chunks: Uint8Array[] = [];
  const reader = request.body?.getReader();
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    enforce(size);
    chunks.push(read.value);
  }
  return Buffer.concat(chunks);
}

/** The declared type is not asked for, since `curl -d` calls everything a form. */
export function jsonIn(bytes: Buffer): unknown {
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, ""));
  } catch (error) {
    // The parser's message quotes the body, which may hold what a receipt cannot store.
    const detail = (error as SyntaxError).message.replace(/[\p{Cc}\p{Cs}]/gu, " ");
    return refuse(PORTAL_RULES.input, m.notJson, { detail });
  }
}
