import { type Text, defineMessages, joinTexts } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { type DecimalMark, type Scale, fromNumber, isFault, parseQuantity } from "@/lib/market/quantities";
import { excerpt } from "../reading";
import { fold } from "../source";
import { type Cell, cellText } from "./grid";
import type { Heading } from "./header";

const m = defineMessages({
  missing: ["Falta el valor.", "The value is missing."],
  tooLong: ["El texto supera los {max} caracteres.", "The text is longer than {max} characters."],
  control: ["El texto contiene caracteres de control.", "The text contains control characters."],
  cellError: [
    "La celda contiene un error de la hoja de cálculo: {value}.",
    "The cell holds a spreadsheet error: {value}.",
  ],
  becameDate: [
    "La hoja de cálculo ha convertido este valor en una fecha. Cambie el formato de la celda y escríbalo de nuevo.",
    "The spreadsheet has turned this value into a date. Change the cell’s format and type it again.",
  ],
  whole: ["«{value}» no es un número entero.", "“{value}” is not a whole number."],
  oneOf: [
    "«{value}» no se reconoce. Escriba uno de: {options}.",
    "“{value}” is not recognised. Write one of: {options}.",
  ],
});

export const yesNo = defineMessages({ yes: ["Sí", "Yes"], no: ["No", "No"] });

/** What the rest of the table says about a cell that could be read in two ways. */
export interface Clues {
  mark: DecimalMark | null;
  /** Every cell under a heading; none when the table lacks it. */
  cellsUnder: (heading: Heading) => Cell[];
}

/** One value of a row, read from one column or a few. */
export interface Field<Value> {
  headings: readonly Heading[];
  /** The sets of headings, any one of which is enough; none for an optional field. */
  needs: readonly (readonly Heading[])[];
  /** An optional field whose absence deserves a warning. */
  expected?: boolean;
  /**
   * The function that reads a row's cells, one for each heading and `undefined` where the column is absent.
   * A fault's path may hold the index of the heading to blame.
   */
  reader: (clues: Clues) => (cells: readonly (Cell | undefined)[]) => Value | Fault;
}

export const missingValue = (): Fault => fault(PORTAL_RULES.input, m.missing);

export function field<Value>(
  heading: Heading,
  read: (cell: NonNullable<Cell>, clues: Clues) => Value | Fault,
  whenEmpty: () => Fault = missingValue,
): Field<Value> {
  return {
    headings: [heading],
    needs: [[heading]],
    reader:
      (clues) =>
      ([cell]) =>
        cell === null || cell === undefined ? whenEmpty() : read(cell, clues),
  };
}

/** The column must be there, but a cell may be empty. */
export function orEmpty<Value>(inner: Field<Value>): Field<Value | null> {
  return {
    ...inner,
    reader: (clues) => {
      const read = inner.reader(clues);
      return (cells) => (cells.every((cell) => cell === null || cell === undefined) ? null : read(cells));
    },
  };
}

/** The column may be absent, and a cell empty. */
export function optional<Value>(inner: Field<Value>, { expected = false } = {}): Field<Value | null> {
  return { ...orEmpty(inner), needs: [], expected };
}

/** The column may be absent; where it is there, every row must fill it. */
export function ifPresent<Value>(inner: Field<Value>): Field<Value | null> {
  return {
    ...inner,
    needs: [],
    reader: (clues) => {
      const read = inner.reader(clues);
      return (cells) => (cells.every((cell) => cell === undefined) ? null : read(cells));
    },
  };
}

function readText(cell: NonNullable<Cell>, max: number): string | Fault {
  if (cell instanceof Date) return fault(PORTAL_RULES.input, m.becameDate);
  const text = String(cell);
  if (/^#(?:N\/[AD]$|[¡¿]?[A-Z/0]+[!?]$)/.test(text)) return fault(PORTAL_RULES.input, m.cellError, { value: text });
  return text.length > max ? fault(PORTAL_RULES.input, m.tooLong, { max }) : text;
}

/** Words for people. Control characters, which the real register has, cannot be stored and are dropped. */
export function textField(heading: Heading, max = 200): Field<string> {
  return field(heading, (cell) => {
    const text = readText(cell, max);
    return isFault(text) ? text : text.replace(/[^\P{Cc}\t\n]|\p{Cs}/gu, "").trim() || missingValue();
  });
}

/** An identifier, which is never altered. */
export function codeField(heading: Heading): Field<string> {
  return field(heading, (cell) =>
    /[\p{Cc}\p{Cs}]/u.test(String(cell)) ? fault(PORTAL_RULES.input, m.control) : readText(cell, 64),
  );
}

const EXPONENT = /^[+-]?\d+(?:[.,]\d+)?e[+-]?\d{1,3}$/i;

/** A figure without the unit that a cell's format may have put beside it. */
export function bareFigure(text: string, scale: Scale): string {
  if (/^[-\d.,]{1,60}$/.test(text)) return text;
  const unit = scale.unit.startsWith("€") ? /^€ ?| ?(?:€|eur)(?:\/mwh)?$/i : / ?mwh?$/i;
  return excerpt(text).normalize("NFKC").replace(unit, "");
}

export function readQuantity(cell: NonNullable<Cell>, scale: Scale, mark: DecimalMark | null): number | Fault {
  if (cell instanceof Date) return fault("NUM-1", m.becameDate);
  if (typeof cell === "number") return fromNumber(cell, scale);
  const text = bareFigure(String(cell), scale);
  if (EXPONENT.test(text)) return fromNumber(Number(text.replace(",", ".")), scale, text);
  return parseQuantity(text, scale, mark);
}

/** An integer of the scale (NUM-1). */
export function quantityField(heading: Heading, scale: Scale): Field<number> {
  const missing = (): Fault => parseQuantity("", scale, null) as Fault;
  return field({ ...heading, scale }, (cell, { mark }) => readQuantity(cell, scale, mark), missing);
}

/** `12`, `12.0` or `1.2E+01`; but not `1.000`, which may be a thousand. */
export function wholeNumberIn(cell: Cell | undefined): number | null {
  const text = excerpt(cellText(cell)).normalize("NFKC");
  const value = /^\+?\d+(?:[.,]0{1,2})?$/.test(text) || EXPONENT.test(text) ? Number(text.replace(",", ".")) : NaN;
  return Number.isSafeInteger(value) && value >= 0 ? value : null;
}

export function wholeNumberField(heading: Heading, rule: string = PORTAL_RULES.input): Field<number> {
  const notWhole = (cell: Cell): Fault => fault(rule, m.whole, { value: excerpt(cellText(cell)) });
  return field(
    heading,
    (cell) => wholeNumberIn(cell) ?? notWhole(cell),
    () => fault(rule, m.missing),
  );
}

/** One of a few words: its key, its name in either language, or an alias. */
export function choiceField<Key extends string>(
  heading: Heading,
  names: Record<Key, Text>,
  aliases: Partial<Record<Key, readonly string[]>> = {},
): Field<Key> {
  const keys = Object.keys(names) as Key[];
  // A sign is kept, so that -1 is never taken for 1.
  const word = (text: string): string => (/^[-−]/.test(text) ? "-" : "") + (fold(text) || text);
  const words = (key: Key): string[] => [key, names[key].es, names[key].en, ...(aliases[key] ?? [])];
  const byWord = new Map(keys.flatMap((key) => words(key).map((each) => [word(each), key] as const)));
  const options = joinTexts(Object.values<Text>(names), ", ");
  return field(heading, (cell) => {
    const value = excerpt(cellText(cell));
    const found = byWord.get(value) ?? byWord.get(word(String(wholeNumberIn(cell) ?? value)));
    return found ?? fault(PORTAL_RULES.input, m.oneOf, { value, options });
  });
}

export function yesNoField(heading: Heading): Field<boolean> {
  const choice = choiceField(heading, yesNo, {
    yes: ["s", "y", "1", "x", "true", "verdadero", "v", "t"],
    no: ["n", "0", "false", "falso", "f"],
  });
  return field(heading, (cell, clues) => {
    const answer = choice.reader(clues)([cell]);
    return typeof answer === "string" ? answer === "yes" : answer;
  });
}
