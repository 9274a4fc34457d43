import { type Locale, type Text, defineMessages, fill, inEachLocale, joinTexts } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, Refusal, fault } from "@/lib/market/fault";
import { FILE_LIMITS } from "./limits";

const m = defineMessages({
  row: ["fila {row}", "row {row}"],
  record: ["registro {record}", "record {record}"],
  line: ["línea {line}", "line {line}"],
  series: ["serie «{series}»", "series “{series}”"],
  position: ["posición {position}", "position {position}"],
  column: ["columna «{column}»", "column “{column}”"],
  element: ["elemento «{element}»", "element “{element}”"],
  stopped: [
    "La lectura se detuvo tras {count, number} errores; puede haber más.",
    "Reading stopped after {count, number} faults; there may be more.",
  ],
});

/** Where something is in a file: a table's row and column, a JSON record, or an XML series and element. */
export interface Place {
  row?: number;
  record?: number;
  line?: number;
  series?: string;
  position?: number;
  column?: string;
  element?: string;
}

const PLACE_ORDER = ["row", "record", "line", "series", "position", "column", "element"] as const;

/** Its `message` starts with the place, so it can be shown anywhere; `cause` is the rest. */
export interface FileFault extends Fault {
  place: Place;
  cause: Text;
}

/** What every reader gives. A file with any fault is refused whole instead. */
export interface Reading<Row> {
  rows: Row[];
  warnings: FileFault[];
  /** Where a row, or one of its fields, came from. */
  placeOf: (index: number, field?: string) => Place;
}

/** `Fila 12, columna «Precio»`; empty for the file as a whole. */
export function placeText(place: Place): Text {
  const parts = PLACE_ORDER.flatMap((key) => {
    const value = place[key];
    return value === undefined ? [] : [fill(m[key], { [key]: value })];
  });
  const joined = joinTexts(parts, ", ");
  return inEachLocale((locale) => joined[locale].charAt(0).toUpperCase() + joined[locale].slice(1));
}

export function isFileFault(found: Fault): found is FileFault {
  return "place" in found;
}

export function at(place: Place, found: Fault): FileFault {
  const said = isFileFault(found) ? found.cause : found.message;
  // A quoted value that was cut in the middle of a character could not be stored in a receipt.
  const cause = inEachLocale((locale) => said[locale].replace(/\p{Cs}/gu, ""));
  const where = placeText(place);
  return { ...found, message: where.en ? joinTexts([where, cause], ": ") : cause, place, cause };
}

export function refuseAt(place: Place, found: Fault): never {
  throw new Refusal([at(place, found)]);
}

/** For programs: the rule, the message in one language, and the parts of the place. */
export function faultJson(found: Fault, locale: Locale): { rule: string; message: string } & Place {
  return { rule: found.rule, message: found.message[locale], ...(isFileFault(found) ? found.place : {}) };
}

/** A value quoted in a message: short, and on one line. */
export function excerpt(text: string): string {
  const flat = text.slice(0, 61).replace(/\p{Cc}+/gu, " ");
  return (flat.length > 60 ? `${flat.slice(0, 60)}…` : flat).replace(/\p{Cs}/gu, "");
}

/** Gathers a file's faults, so that one refusal lists them all, and gives up on a file that is nothing but faults. */
export class FaultList {
  private readonly faults: FileFault[] = [];

  add(place: Place, found: Fault): void {
    if (this.faults.length === FILE_LIMITS.faults) {
      throw new Refusal([...this.faults, at({}, fault(PORTAL_RULES.file, m.stopped, { count: FILE_LIMITS.faults }))]);
    }
    this.faults.push(at(place, found));
  }

  all(): FileFault[] {
    return this.faults;
  }

  refuseIfAny(): void {
    if (this.faults.length > 0) throw new Refusal(this.faults);
  }
}
