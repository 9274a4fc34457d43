import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { enforceLimit } from "./limits";

const m = defineMessages({
  empty: ["El fichero está vacío.", "The file is empty."],
  oldExcel: [
    "Es un libro de Excel antiguo (.xls) o protegido con contraseña. Guárdelo como .xlsx sin contraseña, o como CSV.",
    "This is an old Excel workbook (.xls) or one with a password. Save it as .xlsx with no password, or as CSV.",
  ],
  binary: [
    "El fichero no es texto ni un libro .xlsx. Guárdelo como CSV o .xlsx.",
    "The file is neither text nor an .xlsx workbook. Save it as CSV or .xlsx.",
  ],
});

/** A file, told apart by its content: names and media types are often wrong. */
export type Source = { format: "workbook"; bytes: Uint8Array } | { format: "xml" | "json" | "text"; text: string };

function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

function wideEncoding(bytes: Uint8Array): "utf-32le" | "utf-16le" | "utf-16be" | null {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  // With no byte-order mark, Latin text in UTF-16 shows as a zero in every other byte.
  const head = bytes.subarray(0, 200);
  const zerosAt = (parity: number): number => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zerosAt(1) > head.length * 0.4) return "utf-16le";
  return zerosAt(0) > head.length * 0.4 ? "utf-16be" : null;
}

/** The UTF-8 bytes of Latin letters, punctuation and the euro sign, seen one character a byte. */
const UTF8_LATIN = /([\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]|\xef\xbb\xbf)/;

function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const wide = wideEncoding(bytes);
  if (wide) return iconv.decode(buffer, wide);
  if (isUtf8(buffer)) return buffer.toString("utf8");
  // Windows-1252, or a file edited on two systems that holds both encodings.
  return buffer
    .toString("latin1")
    .split(UTF8_LATIN)
    .map((part, index) => iconv.decode(Buffer.from(part, "latin1"), index % 2 ? "utf8" : "windows-1252"))
    .join("");
}

export function openSource(bytes: Uint8Array): Source {
  enforceLimit("bytes", bytes.length);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) return { format: "workbook", bytes };
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) refuse(PORTAL_RULES.file, m.oldExcel);
  const text = decode(bytes).replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");
  const head = text.trimStart().slice(0, 1000);
  if (head === "") refuse(PORTAL_RULES.file, m.empty);
  if (head.startsWith("%PDF") || (head.match(/[^\P{Cc}\t\n]/gu)?.length ?? 0) > 20) refuse(PORTAL_RULES.file, m.binary);
  if (/^<[?!a-z_]/i.test(head)) return { format: "xml", text };
  return { format: /^(?:\{|\[\s*[{[\]])/.test(head) ? "json" : "text", text };
}

/** A word as people mean it: no case, accents, spaces or punctuation. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("€", "eur")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function countOf(text: string, sought: string): number {
  let count = 0;
  for (let index = text.indexOf(sought); index >= 0; index = text.indexOf(sought, index + 1)) count++;
  return count;
}
