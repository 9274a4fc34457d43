import { z } from "zod";
import { RUN_KINDS } from "@/db/schema/settlement";
import { formatDay } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { because, code, marketDay } from "@/lib/market/input";
import { toIso } from "@/lib/market/periods";
import { MONEY, toNumber } from "@/lib/market/quantities";
import { CONCEPTS, isEstimated } from "@/lib/market/settlement/lines";
import { lineToJson } from "@/lib/market/settlement/period-json";
import { type Summary, totalCents } from "@/lib/market/settlement/summary";
import { isMonth, monthOf } from "@/lib/settlement/months";
import { type PublishedRun, readDailyStatement, readMonthlyStatement } from "@/lib/settlement/read-statement";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { dayAsked } from "../asked";
import { defineEndpoint } from "../endpoint";
import { dayJson, energyJson, instantJson, moneyJson, priceJson, wholeParam } from "../json";

const m = defineMessages({
  month: ["Liquidaciones de un mes, día a día", "A month's statements, day by day"],
  monthMore: [
    "Lo que se cobra es positivo. El operador indica el sujeto en «participant».",
    "Money to collect is positive. The operator names the company in “participant”.",
  ],
  day: ["Liquidación de un día, línea a línea", "A day's statement, line by line"],
  dayMore: ["Sin «run», la ejecución vigente (SETTLE-7).", "Without “run”, the run in force (SETTLE-7)."],
  notMonth: ["No es un mes válido (AAAA-MM).", "This is not a valid month (YYYY-MM)."],
  unsettled: ["El {day} no tiene publicada esa liquidación.", "{day} has no such published statement."],
});

const runJson = z
  .object({
    id: z.int(),
    date: dayJson,
    number: z.int(),
    kind: z.enum(RUN_KINDS),
    reason: z.string().nullable(),
    publishedAt: instantJson,
    claimsCloseAt: instantJson,
  })
  .meta({ id: "Run" });

function runToJson({
  id,
  day,
  number,
  kind,
  reason,
  publishedAt,
  claimsCloseAt,
}: PublishedRun): z.input<typeof runJson> {
  return { id, date: day, number, kind, reason, publishedAt: toIso(publishedAt), claimsCloseAt: toIso(claimsCloseAt) };
}

const totalsJson = z.object({
  total: moneyJson,
  totals: z.array(z.object({ concept: z.enum(CONCEPTS), amount: moneyJson })),
});

function totalsToJson(summary: Summary): z.input<typeof totalsJson> {
  return {
    total: toNumber(totalCents(summary), MONEY),
    totals: CONCEPTS.map((concept) => ({ concept, amount: toNumber(summary.cents[concept], MONEY) })),
  };
}

const month = z.string().refine(isMonth, because(PORTAL_RULES.input, m.notMonth)).meta({ example: "2026-03" });

export const getStatements = defineEndpoint({
  method: "GET",
  path: "/statements",
  summary: m.month,
  description: m.monthMore,
  access: SIGNED_IN,
  scope: "read",
  query: z.object({ month: month.optional(), participant: code.optional() }),
  reply: totalsJson.extend({
    participant: z.string(),
    month: z.string(),
    days: z.array(totalsJson.extend({ run: runJson })),
  }),
  async handle({ actor, query }) {
    const month = query.month ?? monthOf(await dayAsked(undefined));
    const statement = await readMonthlyStatement(actor, { month, participantCode: query.participant });
    return {
      participant: statement.participant.code,
      month,
      ...totalsToJson(statement.summary),
      days: statement.days.map(({ run, summary }) => ({ run: runToJson(run), ...totalsToJson(summary) })),
    };
  },
});

const lineJson = z.object({
  periodStart: instantJson,
  party: z.string(),
  concept: z.enum(CONCEPTS),
  unit: z.string().nullable(),
  energyMWh: energyJson.nullable(),
  price: priceJson.nullable(),
  amount: moneyJson,
  estimated: z.boolean(),
});

export const getStatement = defineEndpoint({
  method: "GET",
  path: "/statements/{date}",
  summary: m.day,
  description: m.dayMore,
  access: SIGNED_IN,
  scope: "read",
  params: z.object({ date: marketDay }),
  query: z.object({ run: wholeParam.optional(), participant: code.optional() }),
  reply: totalsJson.extend({ participant: z.string(), run: runJson, latestRun: z.int(), lines: z.array(lineJson) }),
  async handle({ actor, params: { date: day }, query }) {
    const statement = await readDailyStatement(actor, { day, number: query.run, participantCode: query.participant });
    if (!statement) refuse(PORTAL_RULES.notFound, m.unsettled, { day: formatDay(day) });
    return {
      participant: statement.participant.code,
      run: runToJson(statement.run),
      latestRun: statement.runs.length,
      ...totalsToJson(statement.summary),
      lines: statement.lines.map((line) => ({
        periodStart: toIso(line.periodStart),
        ...lineToJson(line),
        estimated: isEstimated(line),
      })),
    };
  },
});
