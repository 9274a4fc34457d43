import { z } from "zod";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { type Fault, type Outcome, PORTAL_RULES, type Path, fault, under, unwrap } from "./fault";
import { isMarketDay, isPeriodStart, parseInstant } from "./periods";
import { type Scale, fromNumber, isFault } from "./quantities";

// The pages' content security policy forbids `eval`, and reports even zod's probe for it.
z.config({ jitless: "document" in globalThis });

const m = defineMessages({
  required: ["Este dato es obligatorio.", "This is required."],
  wrongType: ["Se esperaba un valor de tipo {expected}.", "Expected a value of type {expected}."],
  tooShort: ["Escriba al menos {limit} caracteres.", "Write at least {limit} characters."],
  tooLong: ["Escriba como máximo {limit} caracteres.", "Write at most {limit} characters."],
  tooFew: [
    "{limit, plural, one {Hace falta al menos uno} other {Hacen falta al menos #}}.",
    "At least {limit} needed.",
  ],
  tooMany: ["Se admiten como máximo {limit}.", "At most {limit} allowed."],
  tooSmall: ["El valor es demasiado pequeño.", "The value is too small."],
  notPositive: ["Debe ser mayor que cero.", "It must be above zero."],
  negative: ["No puede ser negativo.", "It cannot be negative."],
  tooBig: ["El valor es demasiado grande.", "The value is too large."],
  oneOf: ["Debe ser uno de: {options}.", "It must be one of: {options}."],
  email: ["No es una dirección de correo válida.", "This is not a valid e-mail address."],
  unknownKeys: ["Campos desconocidos: {keys}.", "Unknown fields: {keys}."],
  invalid: ["El valor no es válido.", "The value is not valid."],
  control: ["El texto contiene caracteres de control.", "The text contains control characters."],
  instant: [
    "«{value}» no es un instante ISO 8601 con desfase o Z, como 2026-03-02T11:00:00+01:00.",
    "“{value}” is not an ISO 8601 instant with an offset or Z, such as 2026-03-02T11:00:00+01:00.",
  ],
  period: ["Un periodo empieza a una hora en punto.", "A period starts on the hour."],
  day: ["No es una fecha válida (AAAA-MM-DD).", "This is not a valid date (YYYY-MM-DD)."],
});

/** Options for zod's `refine`, so that the issue carries a rule key and both languages. */
export function because(rule: string, message: Text, path?: (string | number)[]): z.core.$ZodCustomParams {
  return { params: { fault: fault(rule, message) }, path };
}

/** Raises a fault from inside a zod `transform` or `superRefine`. */
export function addFault(context: z.core.$RefinementCtx, found: Fault): never {
  context.addIssue({ code: "custom", path: [...found.path], params: { fault: found } });
  return z.NEVER;
}

function describe(issue: z.core.$ZodIssue): Text {
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined || issue.input === null
        ? m.required
        : fill(m.wrongType, { expected: issue.expected });
    case "too_small": {
      const limit = Number(issue.minimum);
      if (issue.origin === "string") return issue.input === "" ? m.required : fill(m.tooShort, { limit });
      if (issue.origin === "array") return fill(m.tooFew, { limit });
      return limit !== 0 ? m.tooSmall : issue.inclusive ? m.negative : m.notPositive;
    }
    case "too_big": {
      const limit = Number(issue.maximum);
      if (issue.origin === "string") return fill(m.tooLong, { limit });
      return issue.origin === "array" ? fill(m.tooMany, { limit }) : m.tooBig;
    }
    case "invalid_value":
      return issue.input ? fill(m.oneOf, { options: issue.values.map(String).join(", ") }) : m.required;
    case "invalid_format":
      return issue.format === "email" ? m.email : m.invalid;
    case "unrecognized_keys":
      return fill(m.unknownKeys, { keys: issue.keys.join(", ") });
    default:
      return m.invalid;
  }
}

function toFault(issue: z.core.$ZodIssue): Fault {
  const path = issue.path.map((step) => (typeof step === "number" ? step : String(step)));
  const carried: unknown = issue.code === "custom" ? issue.params?.fault : undefined;
  return isFault(carried) ? { ...carried, path } : { rule: PORTAL_RULES.input, message: describe(issue), path };
}

/** Parses, or lists every fault with its place under `at`. */
export function tryInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
  at: Path = [],
): Outcome<z.output<Schema>> {
  const parsed = schema.safeParse(input, { reportInput: true });
  return parsed.success
    ? { ok: true, value: parsed.data }
    : { ok: false, faults: under(at, parsed.error.issues.map(toFault)) };
}

/** Parses, or throws the refusal. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  return unwrap(tryInput(schema, input));
}

// Inside the portal: integers and epoch milliseconds.

export const quantity = (scale: Scale): z.ZodNumber => z.number().int().min(-scale.max).max(scale.max);
export const instant = z.number().int().min(0).max(Date.UTC(3000, 0));
export const periodStart = instant.refine(isPeriodStart, because("TIME-1", m.period));
export const marketDay = z.string().refine(isMarketDay, because(PORTAL_RULES.input, m.day));
export const rowId = z.number().int().positive();

/** Users' text, trimmed. PostgreSQL and XML cannot hold most control characters, nor half a surrogate pair. */
export function freeText(max: number): z.ZodString {
  const storable = (text: string): boolean => !/[^\P{Cc}\t\n\r]|\p{Cs}/u.test(text);
  return z.string().trim().max(max).refine(storable, because(PORTAL_RULES.input, m.control));
}

export const code = freeText(64).min(1);
export const reason = freeText(2000).min(1);

// At the JSON edge: decimal numbers and ISO instants.

export function jsonQuantity(scale: Scale): z.ZodType<number, number> {
  return z.number().transform((value, context) => {
    const read = fromNumber(value, scale);
    return isFault(read) ? addFault(context, read) : read;
  });
}

export const jsonInstant = z
  .string()
  .transform(
    (text, context) =>
      parseInstant(text) ?? addFault(context, fault("TIME-1", m.instant, { value: text.slice(0, 40) })),
  );

export const jsonPeriodStart = jsonInstant.pipe(periodStart);
