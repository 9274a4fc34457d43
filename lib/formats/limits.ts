import { type Text, defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";

export const MEGABYTE = 1024 * 1024;

/** The largest real file, a day's P48, has 2.2 MB, 37,000 rows, 122,000 elements and 5 levels. */
export const FILE_LIMITS = {
  bytes: 25 * MEGABYTE,
  unzippedBytes: 100 * MEGABYTE,
  zipEntries: 1_000,
  rows: 250_000,
  columns: 256,
  cells: 5_000_000,
  elements: 1_000_000,
  nesting: 32,
  /** The header is looked for in this many rows from the top. */
  headerRows: 50,
  /** A reader stops after this many faults. */
  faults: 1_000,
} as const;

type Limit = Exclude<keyof typeof FILE_LIMITS, "headerRows" | "faults">;

const past: Record<Limit, Text> = defineMessages({
  bytes: ["El fichero supera el límite de {limit} MB.", "The file is over the limit of {limit} MB."],
  unzippedBytes: [
    "Descomprimido, el libro supera el límite de {limit} MB.",
    "Unzipped, the workbook is over the limit of {limit} MB.",
  ],
  zipEntries: [
    "El libro supera el límite de {limit, number} partes.",
    "The workbook is over the limit of {limit, number} parts.",
  ],
  rows: [
    "El fichero supera el límite de {limit, number} filas. Divídalo.",
    "The file is over the limit of {limit, number} rows. Split it.",
  ],
  columns: ["El fichero supera el límite de {limit} columnas.", "The file is over the limit of {limit} columns."],
  cells: [
    "El fichero supera el límite de {limit, number} celdas.",
    "The file is over the limit of {limit, number} cells.",
  ],
  elements: [
    "El documento supera el límite de {limit, number} elementos.",
    "The document is over the limit of {limit, number} elements.",
  ],
  nesting: [
    "El documento supera el límite de {limit} niveles de anidamiento.",
    "The document is over the limit of {limit} levels of nesting.",
  ],
});

export function enforceLimit(name: Limit, amount: number): void {
  if (amount <= FILE_LIMITS[name]) return;
  const inMegabytes = name === "bytes" || name === "unzippedBytes";
  refuse(PORTAL_RULES.file, past[name], { limit: FILE_LIMITS[name] / (inMegabytes ? MEGABYTE : 1) });
}

/** Collects a stream, and stops at the first byte past the limit. */
export async function readWithinLimit(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    enforceLimit("bytes", (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
