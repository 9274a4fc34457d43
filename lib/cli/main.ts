import manifest from "@/package.json";
import { DEFAULT_LOCALE, type Translate, defineMessages, isLocale, translator } from "@/lib/i18n/text";
import { isRefusal } from "@/lib/market/fault";
import { UsageError } from "./call";
import { COMMANDS, type Command } from "./command-list";
import { say, sayFaults } from "./output";

const EXIT = { success: 0, refused: 1, wrongCall: 2 };

const m = defineMessages({
  title: ["desvios: portal del mercado de gestión de desvíos", "desvios: a portal for the deviation-management market"],
  usage: ["Uso:", "Usage:"],
  footer: [
    "Todas las órdenes admiten --lang es|en y --help. --version muestra la versión.",
    "Every command takes --lang es|en and --help. --version prints the version.",
  ],
  unknown: ["Orden desconocida: {name}.", "Unknown command: {name}."],
  noCommand: ["Falta la orden.", "No command was given."],
  language: ["--lang admite es o en.", "--lang takes es or en."],
});

function describe(t: Translate, [name, { usage, summary }]: [string, Command]): string {
  return `  ${`desvios ${name} ${usage}`.trim()}\n      ${t({ es: summary[0], en: summary[1] })}`;
}

function help(t: Translate, command?: [string, Command]): string {
  if (command) return `${t(m.usage)}\n${describe(t, command)}`;
  return [t(m.title), "", ...Object.entries(COMMANDS).map((each) => describe(t, each)), "", t(m.footer)].join("\n");
}

/** Takes `--lang` out of the arguments. */
function takeLanguage(args: string[]): string | null {
  const index = args.findIndex((arg) => /^--lang(=|$)/.test(arg));
  if (index < 0) return null;
  return args[index] === "--lang" ? (args.splice(index, 2)[1] ?? "") : args.splice(index, 1).join().slice(7);
}

async function main(args: string[]): Promise<number> {
  const asked = takeLanguage(args);
  const language = asked ?? (process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG)?.slice(0, 2);
  const t = translator(isLocale(language) ? language : DEFAULT_LOCALE);
  const command = Object.entries(COMMANDS).find(([name]) => name.split(" ").every((word, at) => args[at] === word));

  try {
    if (asked !== null && !isLocale(asked)) throw new UsageError(m.language);
    if (args.includes("--help") || args.includes("-h") || args[0] === "help") console.log(help(t, command));
    else if (args[0] === "--version" || args[0] === "-v") console.log(manifest.version);
    else if (!command) throw args[0] ? new UsageError(m.unknown, { name: args[0] }) : new UsageError(m.noCommand);
    else await (await command[1].load()).run({ args: args.slice(command[0].split(" ").length), t });
    return EXIT.success;
  } catch (error) {
    if (error instanceof UsageError) {
      say(`${t(error.text)}\n\n${help(t, command)}`);
      return EXIT.wrongCall;
    }
    if (isRefusal(error)) sayFaults(t, error.faults);
    else {
      const { log, withoutSecrets } = await import("@/lib/runtime/log");
      log.debug({ err: error }, "command failed");
      const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
      say(`desvios: ${withoutSecrets(cause instanceof Error ? cause.message : String(cause))}`);
    }
    return EXIT.refused;
  }
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

const code = await main(process.argv.slice(2));
// The web framework leaves timers behind, so exit outright, once both streams have drained.
process.stdout.write("", () => process.stderr.write("", () => process.exit(code)));
