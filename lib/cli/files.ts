import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, Refusal, formatPath, isRefusal, refuse } from "@/lib/market/fault";
import { printJson } from "./output";

const m = defineMessages({
  unreadable: [
    "No se puede leer {file}: {code, select, ENOENT {no existe} EISDIR {es un directorio} EACCES {falta permiso} other {{code}}}.",
    "Cannot read {file}: {code, select, ENOENT {it does not exist} EISDIR {it is a directory} EACCES {no permission} other {{code}}}.",
  ],
  empty: ["{file} está vacío.", "{file} is empty."],
  notJson: ["No es JSON válido ({detail}).", "This is not valid JSON ({detail})."],
  line: ["{file}, línea {line}", "{file}, line {line}"],
  placed: ["{place}{path}: {message}", "{place}{path}: {message}"],
});

export function refuseUnreadable(file: string, error: unknown): never {
  return refuse(PORTAL_RULES.file, m.unreadable, { file, code: (error as NodeJS.ErrnoException).code ?? "?" });
}

/** A file's bytes, or standard input for `-`. */
export function readInputFile(file: string): Promise<Buffer> {
  return file === "-" ? buffer(process.stdin) : readFile(file).catch((error) => refuseUnreadable(file, error));
}

function parseJson(source: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    return refuse(PORTAL_RULES.file, m.notJson, { detail: (error as Error).message });
  }
}

/**
 * Prints `answer` of a JSON file, or of each line of a `.jsonl` file, one a line. If any line is refused, nothing is
 * printed and every faulty line is named.
 */
export async function mapJsonFile(file: string, answer: (json: unknown) => unknown): Promise<void> {
  const content = (await readInputFile(file)).toString("utf8").replace(/^\uFEFF/, "");
  if (content.trim() === "") refuse(PORTAL_RULES.file, m.empty, { file });
  const byLine = /\.(jsonl|ndjson)$/i.test(file);

  const answers: unknown[] = [];
  const refusals: { place: string | Text; refusal: Refusal }[] = [];
  for (const [index, source] of (byLine ? content.split("\n") : [content]).entries()) {
    if (source.trim() === "") continue;
    try {
      answers.push(answer(parseJson(source)));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refusals.push({ place: byLine ? fill(m.line, { file, line: String(index + 1) }) : file, refusal: error });
    }
  }

  if (refusals.length > 0) {
    const faults = refusals.flatMap(({ place, refusal }) =>
      refusal.faults.map(({ rule, message, path }) => ({
        rule,
        path: [],
        message: fill(m.placed, { place, message, path: path.length > 0 ? `, ${formatPath(path)}` : "" }),
      })),
    );
    throw new Refusal(faults);
  }
  if (byLine) for (const each of answers) process.stdout.write(`${JSON.stringify(each)}\n`);
  else printJson(answers[0]);
}
