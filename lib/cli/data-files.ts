import { createReadStream } from "node:fs";
import { FILE_KINDS, type FileKind, isFileKind } from "@/lib/formats/kinds";
import { readWithinLimit } from "@/lib/formats/limits";
import { defineMessages } from "@/lib/i18n/text";
import { isRefusal } from "@/lib/market/fault";
import { UsageError } from "./call";
import { refuseUnreadable } from "./files";

const m = defineMessages({
  unknown: [
    "«{kind}» no es un tipo de fichero. Use uno de: {kinds}.",
    "“{kind}” is not a kind of file. Use one of: {kinds}.",
  ],
});

export function fileKind(kind: string): FileKind {
  if (!isFileKind(kind)) throw new UsageError(m.unknown, { kind, kinds: FILE_KINDS.join(", ") });
  return kind;
}

/** A file, or standard input for `-`, given up as soon as it passes the size limit. */
export function readDataFile(file: string): Promise<Uint8Array> {
  return readWithinLimit(file === "-" ? process.stdin : createReadStream(file)).catch((error: unknown) => {
    if (isRefusal(error)) throw error;
    return refuseUnreadable(file, error);
  });
}
