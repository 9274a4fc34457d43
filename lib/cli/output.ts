import { type Translate, defineMessages } from "@/lib/i18n/text";
import { type Fault, formatPath } from "@/lib/market/fault";

const MOST_FAULTS_SHOWN = 50;

const m = defineMessages({ more: ["… y {count} más.", "… and {count} more."] });

/** Data, on standard output. */
export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, process.stdout.isTTY ? 2 : undefined)}\n`);
}

/** A message, on standard error. It may quote a user's file, which must not be able to drive the terminal. */
export function say(message: string): void {
  process.stderr.write(`${message.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD")}\n`);
}

/** One line each: `place: cause [RULE]`. */
export function sayFaults(t: Translate, faults: readonly Fault[]): void {
  for (const { path, message, rule } of faults.slice(0, MOST_FAULTS_SHOWN)) {
    say(`${path.length > 0 ? `${formatPath(path)}: ` : ""}${t(message)} [${rule}]`);
  }
  if (faults.length > MOST_FAULTS_SHOWN) say(t(m.more, { count: faults.length - MOST_FAULTS_SHOWN }));
}
