import { fill, type Text, type Values } from "@/lib/i18n/text";

export type Path = readonly (string | number)[];

/** Why an input is refused, or a warning about it. */
export interface Fault {
  /** A key from the market rules, such as `OFFER-4`, or one of the portal's own: see `PORTAL_RULES`. */
  rule: string;
  message: Text;
  /** The place in the input, such as `["offers", 0, "up", 2, "price"]`; empty for the input as a whole. */
  path: Path;
}

export const PORTAL_RULES = {
  input: "INPUT",
  file: "FILE",
  signIn: "SIGN-IN",
  access: "ACCESS",
  notFound: "NOT-FOUND",
  conflict: "CONFLICT",
} as const;

export type Outcome<Value> = { ok: true; value: Value } | { ok: false; faults: Fault[] };

export function fault(rule: string, message: Text, values?: Values, path: Path = []): Fault {
  return { rule, message: values ? fill(message, values) : message, path };
}

export function under(prefix: Path, faults: readonly Fault[]): Fault[] {
  return faults.map((each) => ({ ...each, path: [...prefix, ...each.path] }));
}

/** `offers[0].up[2].price` */
export function formatPath(path: Path): string {
  return path.map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step)).join("");
}

/** An expected failure. Thrown inside a verb, it rolls the transaction back and becomes the verb's outcome. */
export class Refusal extends Error {
  constructor(readonly faults: Fault[]) {
    super(
      faults
        .slice(0, 20)
        .map((each) => `${each.rule} ${formatPath(each.path)}: ${each.message.en}`)
        .join("\n"),
    );
    this.name = "Refusal";
  }
}

/** By name, since the web server's bundles can each hold their own copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export function refuse(rule: string, message: Text, values?: Values, path: Path = []): never {
  throw new Refusal([fault(rule, message, values, path)]);
}

export function refuseIfAny(faults: Fault[]): void {
  if (faults.length > 0) throw new Refusal(faults);
}

export function unwrap<Value>(outcome: Outcome<Value>): Value {
  if (!outcome.ok) throw new Refusal(outcome.faults);
  return outcome.value;
}

export async function attempt<Value>(work: () => Value | Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    if (isRefusal(error)) return { ok: false, faults: error.faults };
    throw error;
  }
}
