import { z } from "zod";
import { faultJson as placedFaultJson } from "@/lib/formats/reading";
import type { Translate } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, Refusal, attempt, formatPath } from "@/lib/market/fault";
import { Reply } from "./endpoint";

/** Rule keys that only the API gives. */
export const API_RULES = {
  scope: "SCOPE",
  method: "METHOD",
  tooLarge: "TOO-LARGE",
  rateLimit: "RATE-LIMIT",
  idempotency: "IDEMPOTENCY",
  internal: "INTERNAL",
} as const;

const STATUS_OF_RULE: Record<string, number> = {
  [PORTAL_RULES.signIn]: 401,
  [PORTAL_RULES.access]: 403,
  [API_RULES.scope]: 403,
  "OFFER-2": 403,
  [PORTAL_RULES.notFound]: 404,
  [PORTAL_RULES.conflict]: 409,
  [API_RULES.idempotency]: 409,
  [API_RULES.tooLarge]: 413,
};

export const faultJson = z
  .object({
    rule: z.string().meta({ example: "OFFER-4" }),
    message: z.string(),
    path: z.string().meta({ example: "offers[0].up[1].price" }),
    // For a file, the place in it.
    ...z.object({ row: z.int(), column: z.string(), record: z.int(), line: z.int() }).partial().shape,
    ...z.object({ series: z.string(), position: z.int(), element: z.string() }).partial().shape,
  })
  .meta({ id: "Fault" });

export const errorsJson = z
  .object({ errors: z.array(faultJson).min(1), receipt: z.looseObject({ id: z.string() }).optional() })
  .meta({ id: "Errors" });

export function faultsToJson(t: Translate, faults: readonly Fault[]): z.input<typeof faultJson>[] {
  return faults.map((each) => ({ ...placedFaultJson(each, t.locale), path: formatPath(each.path) }));
}

/** A lack of permission outranks other faults; a mix of other kinds is plain bad input. */
export function statusOf(faults: readonly Fault[]): number {
  const statuses = new Set(faults.map(({ rule }) => STATUS_OF_RULE[rule] ?? 422));
  if (statuses.has(403)) return 403;
  return statuses.size === 1 ? ([...statuses][0] ?? 422) : 422;
}

export function errorReply(
  t: Translate,
  faults: readonly Fault[],
  status = statusOf(faults),
  headers: Record<string, string> = {},
): Reply {
  const challenge = status === 401 && { "www-authenticate": "Bearer" };
  return new Reply(status, { errors: faultsToJson(t, faults) }, { ...headers, ...challenge });
}

/** Runs a verb whose input is not laid out as the request is, and gives its faults the request's own paths. */
export async function withPaths<Value>(
  performed: Promise<Value>,
  fields: Record<string, string>,
  skip = 0,
): Promise<Value> {
  const outcome = await attempt(() => performed);
  if (outcome.ok) return outcome.value;
  throw new Refusal(
    outcome.faults.map((each) => ({ ...each, path: each.path.slice(skip).map((step) => fields[step] ?? step) })),
  );
}
