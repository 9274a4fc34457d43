import { z } from "zod";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { type Translate, defineMessages } from "@/lib/i18n/text";
import { BLOCK_OUTCOMES } from "@/lib/market/book";
import { bookJson, bookToJson, clearingToJson } from "@/lib/market/book-json";
import { PORTAL_RULES, fault } from "@/lib/market/fault";
import { jsonPeriodStart } from "@/lib/market/input";
import { LIMITS } from "@/lib/market/limits";
import { toIso } from "@/lib/market/periods";
import { ENERGY, PRICE, toNumber } from "@/lib/market/quantities";
import { deadlinesIn } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { resultHeadline } from "@/lib/results/headline";
import { readBook, readResult } from "@/lib/results/read-result";
import { VISITOR } from "@/lib/verbs/actor";
import { type Reply, defineEndpoint } from "../endpoint";
import { errorReply } from "../errors";
import { asSent, directionJson, energyJson, instantJson, priceJson, wholeParam } from "../json";

const m = defineMessages({
  result: ["Resultado de un periodo", "A period's result"],
  resultMore: [
    "404 hasta que se publica. «blocks» solo trae los bloques que quien llama puede ver con nombre (RESULT-2). Sin «version», la vigente.",
    "404 until it is published. “blocks” holds only those that the caller may see by name (RESULT-2). Without “version”, the one in force.",
  ],
  book: ["Libro publicado de un periodo", "A period's published book"],
  bookMore: [
    "La entrada de «desvios clear»: entero para el operador y anónimo para los demás (RESULT-2).",
    "The input of “desvios clear”: whole for the operator, anonymous for anyone else (RESULT-2).",
  ],
  unpublished: [
    "{period} no tiene resultado publicado. Su hora de publicación es el {at}.",
    "{period} has no published result. Its results time is {at}.",
  ],
  noVersion: ["{period} no tiene versión {version}.", "{period} has no version {version}."],
});

const query = z.object({ periodStart: jsonPeriodStart, version: wholeParam.optional() });

async function whyNone(t: Translate, { periodStart, version }: z.output<typeof query>): Promise<Reply> {
  const latest = await readResult(VISITOR, periodStart);
  if (latest?.status === "missed")
    return errorReply(t, [fault("TIME-4", resultHeadline(latest), undefined, ["periodStart"])], 404);
  const period = formatDayPeriod(periodStart);
  if (latest && version)
    return errorReply(t, [fault(PORTAL_RULES.notFound, m.noVersion, { period, version }, ["version"])]);
  const at = formatDateTime(deadlinesIn(await parameterHistory(), periodStart).resultsAt);
  return errorReply(t, [fault(PORTAL_RULES.notFound, m.unpublished, { period, at }, ["periodStart"])]);
}

const resultJson = z
  .object({
    periodStart: instantJson,
    version: z.int(),
    latestVersion: z.int(),
    status: z.enum(["cleared", "not-called"]),
    late: z.boolean(),
    publishedAt: instantJson,
    direction: directionJson.nullable(),
    requirementMWh: energyJson,
    assignedMWh: energyJson,
    uncoveredMWh: energyJson,
    marginalPrice: priceJson.nullable(),
    blocks: z.array(
      z.object({
        unit: z.string(),
        block: z.int(),
        admittedMWh: energyJson,
        limitedBy: z.enum(LIMITS).nullable(),
        assignedMWh: energyJson,
        outcome: z.enum(BLOCK_OUTCOMES),
      }),
    ),
    curve: z.array(z.object({ price: priceJson, energyMWh: energyJson })),
  })
  .meta({ id: "Result" });

export const getResult = defineEndpoint({
  method: "GET",
  path: "/results",
  summary: m.result,
  description: m.resultMore,
  access: "anyone",
  scope: "read",
  query,
  reply: resultJson,
  async handle({ actor, t, query }) {
    const result = await readResult(actor, query.periodStart, query.version);
    if (!result || result.status === "missed") return whyNone(t, query);
    const { version, latestVersion, status, late, direction, units } = result;
    return {
      periodStart: toIso(result.periodStart),
      version,
      latestVersion,
      status,
      late,
      publishedAt: toIso(result.publishedAt),
      direction,
      requirementMWh: toNumber(result.requirementTenths, ENERGY),
      ...clearingToJson(
        units.map((unit) => unit.entry),
        { ...result, units: units.map((unit) => unit.blocks) },
      ),
      curve: result.curve.map((step) => ({
        price: toNumber(step.priceCents, PRICE),
        energyMWh: toNumber(step.energyTenths, ENERGY),
      })),
    };
  },
});

export const getBook = defineEndpoint({
  method: "GET",
  path: "/books",
  summary: m.book,
  description: m.bookMore,
  access: "anyone",
  scope: "read",
  query,
  reply: asSent(bookJson),
  async handle({ actor, t, query }) {
    const book = await readBook(actor, query.periodStart, query.version);
    return book ? bookToJson(book) : whyNone(t, query);
  },
});
