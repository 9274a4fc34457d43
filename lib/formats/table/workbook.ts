import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import readWorkbookFile from "read-excel-file/universal";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, isRefusal, refuse } from "@/lib/market/fault";
import { enforceLimit } from "../limits";
import { countOf } from "../source";
import { refuseDoctype } from "../xml";
import { type Cell, type Grid, textCell } from "./grid";

const m = defineMessages({
  damaged: [
    "El libro está dañado o incompleto. Ábralo y guárdelo de nuevo como .xlsx.",
    "The workbook is damaged or incomplete. Open it and save it again as .xlsx.",
  ],
  notAWorkbook: [
    "Es un archivo comprimido, pero no un libro .xlsx. Descomprímalo, o guárdelo como .xlsx o CSV.",
    "This is a zip archive, but not an .xlsx workbook. Unzip it, or save it as .xlsx or CSV.",
  ],
});

const CHUNK_BYTES = 8 * 1024;
const TAGS_PER_CELL = 2;
const LAST_SHEET_ROW = 1_048_576;

function checkDirectory(bytes: Uint8Array): void {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      enforceLimit("zipEntries", names.push(name));
      enforceLimit("unzippedBytes", (declared += originalSize));
      return false;
    },
  });
  if (!names.includes("xl/workbook.xml")) refuse(PORTAL_RULES.file, m.notAWorkbook);
}

/** Inflates a little at a time and counts what comes out, because a zip's directory can lie about sizes. */
function unzipParts(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let inflated = 0;
  const unzip = new Unzip((entry) => {
    if (!/\.(?:xml|rels)$/.test(entry.name)) return;
    const chunks: Uint8Array[] = [];
    enforceLimit("zipEntries", parts.set(entry.name, chunks).size);
    entry.ondata = (error, chunk): void => {
      if (error) throw error;
      enforceLimit("unzippedBytes", (inflated += chunk.length));
      chunks.push(chunk);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    unzip.push(bytes.subarray(start, start + CHUNK_BYTES), start + CHUNK_BYTES >= bytes.length);
  }
  return parts;
}

/** The cells that a sheet spans once its gaps are filled, which is what reading it will allocate. */
function areaOf(sheet: string): number {
  let [lastRow, rows, columns] = [0, 0, 0];
  for (const [, address = "", closing] of sheet.matchAll(/\sr\s*=\s*["']([^"'<]*)["'](?=[^<>]{0,200}?(\/?)>|)/g)) {
    const [, letters = "", digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? refuse(PORTAL_RULES.file, m.damaged);
    lastRow = Math.max(lastRow, Number(digits));
    if (letters === "" || closing) continue;
    const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
  }
  if (Math.max(lastRow, countOf(sheet, "<row")) > LAST_SHEET_ROW) refuse(PORTAL_RULES.file, m.damaged);
  enforceLimit("rows", rows - 1);
  enforceLimit("columns", columns);
  return rows * columns + lastRow;
}

/** Formatting alone, which may reach the sheet's last row, is no data. Only cells with an address can be left out. */
function withoutEmptyCells(xml: string): string {
  if (/<c[ >](?!r=)/.test(xml)) return xml;
  return xml.replace(/<c r="[^<>]{0,200}(?:\/>|><\/c>)/g, "");
}

/** The library reads `#N/A`, and a formula never calculated, as an empty cell. As text they are reported instead. */
function exposeErrors(sheet: string): string {
  return sheet
    .replace(/(?<=\s)t=["']e["']/g, 't="str"')
    .replace(
      /<c r="(\w+)"[^<>]*><f(?:\s[^<>]*)?>([^<]*)<\/f>(?:<v\s*\/>|<v><\/v>)?<\/c>/g,
      (cell, address: string, formula: string) =>
        cell.includes('t="str"') ? cell : `<c r="${address}" t="str"><v>=${formula}</v></c>`,
    );
}

/** A date written as ISO text has no zone, and the library would read it in the server's. */
function pinDates(sheet: string): string {
  return sheet.replace(/(t="d"[^<>]{0,200}><v>[\d-]{10}T[\d:.]{5,18})</g, "$1Z<");
}

function checkedCopy(bytes: Uint8Array): ArrayBuffer {
  checkDirectory(bytes);
  const checked: Record<string, Uint8Array> = {};
  let [cells, tags] = [0, 0];
  for (const [name, chunks] of unzipParts(bytes)) {
    const xml = withoutEmptyCells(Buffer.concat(chunks).toString("utf8"));
    refuseDoctype(xml);
    enforceLimit("cells", (tags += countOf(xml, "<")) / TAGS_PER_CELL);
    const isSheet = /<(?:[^\s<>:]+:)?sheetData/.test(xml);
    if (isSheet) enforceLimit("cells", (cells += areaOf(xml)));
    checked[name] = Buffer.from(isSheet ? pinDates(exposeErrors(xml)) : xml);
  }
  return zipSync(checked, { level: 0 }).slice().buffer;
}

/** Every sheet of an .xlsx file. The library sees only a copy that is known to be within the limits. */
export async function readWorkbook(bytes: Uint8Array): Promise<Grid[]> {
  try {
    const sheets = await readWorkbookFile(checkedCopy(bytes));
    return sheets.map(({ sheet, data }) => ({
      sheet,
      rows: data.map((row) => row.map((cell) => (typeof cell === "string" ? textCell(cell) : (cell as Cell)))),
    }));
  } catch (error) {
    if (isRefusal(error)) throw error;
    return refuse(PORTAL_RULES.file, m.damaged);
  }
}
