import { type ParseArgsConfig, parseArgs } from "node:util";
import { type Text, type Translate, type Values, defineMessages, fill } from "@/lib/i18n/text";

const m = defineMessages({
  unknownOption: ["Opción desconocida: {option}.", "Unknown option: {option}."],
  needsValue: ["La opción {option} necesita un valor.", "The option {option} needs a value."],
  takesNoValue: ["La opción {option} no lleva valor.", "The option {option} takes no value."],
  missing: ["Falta {name}.", "{name} is missing."],
  extra: ["Sobra el argumento «{argument}».", "Unexpected argument “{argument}”."],
});

/** What a command is given: the arguments after its name, and the user's language. */
export interface Call {
  args: string[];
  t: Translate;
}

/** A wrong call: printed with the command's usage, exit code 2. */
export class UsageError extends Error {
  readonly text: Text;

  constructor(text: Text, values?: Values) {
    super(text.en);
    this.text = values ? fill(text, values) : text;
  }
}

export function missing(name: string): never {
  throw new UsageError(m.missing, { name });
}

type OptionTypes = Record<string, "string" | "boolean">;
type Parsed<Name extends string, Options extends OptionTypes> = Record<Name, string> & {
  [Option in keyof Options]?: Options[Option] extends "string" ? string : boolean;
};

/** `parseCall(call, ["kind", "file"], { data: "string" })` gives `{ kind, file, data }`, or throws a usage error. */
export function parseCall<Name extends string, const Options extends OptionTypes = Record<never, never>>(
  { args }: Call,
  names: readonly Name[],
  types?: Options,
): Parsed<Name, Options> {
  const options: ParseArgsConfig["options"] = {};
  for (const [name, type] of Object.entries(types ?? {})) options[name] = { type };

  // Not strict, so that the complaints can be made here, in the user's language.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const type = options[token.name]?.type;
    const option = token.rawName;
    if (!type) throw new UsageError(m.unknownOption, { option });
    if (type === "boolean" && token.value !== undefined) throw new UsageError(m.takesNoValue, { option });
    if (type === "string" && (!token.value || token.value.startsWith("--"))) {
      throw new UsageError(m.needsValue, { option });
    }
  }
  const extra = positionals[names.length];
  if (extra !== undefined) throw new UsageError(m.extra, { argument: extra });
  const given = names.map((name, index) => [name, positionals[index] ?? missing(name.toUpperCase())]);
  return { ...values, ...Object.fromEntries(given) } as Parsed<Name, Options>;
}
