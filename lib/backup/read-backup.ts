import { createInterface } from "node:readline";
import { type Readable, pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { type BodyLine, type Header, bodyLine, header } from "./format";

const m = defineMessages({
  damaged: [
    "El fichero no es una copia de seguridad de desvios, o está dañado o incompleto. No se ha cambiado nada.",
    "The file is not a desvios backup, or it is damaged or incomplete. Nothing was changed.",
  ],
});

export function refuseAsDamaged(): never {
  return refuse(PORTAL_RULES.file, m.damaged);
}

/** Reads the header now, and the rest as it is asked for. */
export async function readBackup(source: Readable): Promise<{ header: Header; body: AsyncIterable<BodyLine> }> {
  // A failure anywhere in the pipeline surfaces when the next line is read.
  const lines = createInterface(pipeline(source, createGunzip(), () => {}))[Symbol.asyncIterator]();

  async function next<Schema extends z.ZodType>(schema: Schema): Promise<z.output<Schema> | null> {
    try {
      const { done, value } = await lines.next();
      return done ? null : schema.parse(JSON.parse(value));
    } catch {
      return refuseAsDamaged();
    }
  }

  async function* body(): AsyncGenerator<BodyLine> {
    for (let line = await next(bodyLine); line !== null; line = await next(bodyLine)) yield line;
  }

  return { header: (await next(header)) ?? refuseAsDamaged(), body: body() };
}
