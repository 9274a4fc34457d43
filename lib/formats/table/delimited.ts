import { CsvError, parse } from "csv-parse/sync";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault } from "@/lib/market/fault";
import { FILE_LIMITS, enforceLimit } from "../limits";
import { refuseAt } from "../reading";
import { countOf } from "../source";
import { type Cell, type Grid, textCell } from "./grid";

const m = defineMessages({
  quotes: [
    "Hay unas comillas que se abren y no se cierran bien.",
    "There is a quotation mark that opens and is not properly closed.",
  ],
});

const DELIMITERS = [";", "\t", ",", "|"];
const HEAD_CHARACTERS = 64 * 1024;

/** Without the apostrophe that an export puts before formula-like text. */
const unguarded = (text: string): Cell => textCell(text.replace(/^'(?='*[=+\-@])/, ""));

function split(text: string, delimiter: string, to?: number): Cell[][] {
  // Without quotes there is nothing to interpret, and splitting is many times quicker.
  const records = text.includes('"')
    ? parse(text, { delimiter, to, record_delimiter: "\n", ltrim: true, relax_quotes: true, relax_column_count: true })
    : text.split("\n", to).map((line) => line.split(delimiter));
  return records.map((record) => record.map(unguarded));
}

function headOf(text: string, delimiter: string): Cell[][] {
  const head = text.slice(0, HEAD_CHARACTERS);
  try {
    return split(head, delimiter, FILE_LIMITS.headerRows);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return split(head.replaceAll('"', ""), delimiter, FILE_LIMITS.headerRows);
  }
}

function chooseDelimiter(text: string, score: (head: Cell[][]) => number): string {
  const scores = DELIMITERS.map((delimiter) => score(headOf(text, delimiter)));
  const best = DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ";";
  return /^"?sep=([^\n"])"?[;,\t]*\n/i.exec(text)?.[1] ?? best;
}

/** CSV or TSV. Unless a `sep=` line names the delimiter, it is the one under which the top rows `score` best. */
export function readDelimited(text: string, score: (head: Cell[][]) => number): Grid {
  enforceLimit("rows", countOf(text, "\n") - 1);
  const delimiter = chooseDelimiter(text, score);
  enforceLimit("cells", countOf(text, delimiter));
  try {
    const rows = split(text, delimiter);
    for (const row of rows) enforceLimit("columns", row.findLastIndex((cell) => cell !== null) + 1);
    return { rows, delimiter, endsAbruptly: !text.endsWith("\n") };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return refuseAt({ row: Number(error.records ?? 0) + 1 }, fault(PORTAL_RULES.file, m.quotes));
  }
}
