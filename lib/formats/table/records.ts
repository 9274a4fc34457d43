import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { enforceLimit } from "../limits";
import { excerpt, refuseAt } from "../reading";
import { countOf } from "../source";
import { type Cell, type Grid, textCell } from "./grid";

const m = defineMessages({
  syntax: ["El JSON está mal formado o incompleto.", "The JSON is malformed or incomplete."],
  shape: [
    "Se esperaba una lista de registros, sola o dentro de un objeto, como en las exportaciones de eSIOS.",
    "Expected one list of records, alone or inside an object, as in eSIOS exports.",
  ],
  repeatedKey: ["La clave {key} aparece dos veces en un objeto.", "The key {key} appears twice in one object."],
});

/** Checks the limits before anything is built, and finds repeated keys, of which `JSON.parse` would keep the last. */
function scan(text: string): void {
  const open: (Set<string> | null)[] = [];
  let values = 0;
  let lastString = "";
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === '"') {
      const start = index;
      for (index++; index < text.length && text[index] !== '"'; index++) if (text[index] === "\\") index++;
      lastString = text.slice(start, index + 1);
    } else if (character === "{" || character === "[") {
      enforceLimit("nesting", open.push(character === "{" ? new Set() : null));
    } else if (character === "}" || character === "]") open.pop();
    else if (character === ",") enforceLimit("cells", ++values);
    else if (character === ":") {
      if (open.at(-1)?.has(lastString)) {
        refuseAt(lineAt(text, index), fault(PORTAL_RULES.file, m.repeatedKey, { key: excerpt(lastString) }));
      }
      open.at(-1)?.add(lastString);
    }
  }
}

function lineAt(text: string, index: number): { line: number } {
  return { line: countOf(text.slice(0, index), "\n") + 1 };
}

function parseJson(text: string): unknown {
  scan(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    return refuseAt(position ? lineAt(text, Number(position)) : {}, fault(PORTAL_RULES.file, m.syntax));
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function recordsIn(document: unknown): Record<string, unknown>[] {
  const candidates = isRecord(document) ? Object.values(document) : [document];
  const lists = candidates.filter((value) => Array.isArray(value) && value.length > 0 && value.every(isRecord));
  if (lists.length !== 1) refuse(PORTAL_RULES.file, m.shape);
  return lists[0] as Record<string, unknown>[];
}

function toCell(value: unknown): Cell {
  if (typeof value === "string") return textCell(value);
  if (typeof value === "number" || typeof value === "boolean") return value;
  return value === null || value === undefined ? null : JSON.stringify(value);
}

/** A JSON list of flat records, as a table whose header is their keys. */
export function readRecords(text: string): Grid {
  const records = recordsIn(parseJson(text));
  enforceLimit("rows", records.length);
  const keys = [...new Set(records.flatMap((record) => Object.keys(record)))];
  enforceLimit("columns", keys.length);
  enforceLimit("cells", keys.length * records.length);
  const rows = records.map((record) => keys.map((key) => toCell(Object.hasOwn(record, key) ? record[key] : null)));
  return { rows: [keys.map(textCell), ...rows], ofRecords: true };
}
