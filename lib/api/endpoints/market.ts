import { z } from "zod";
import { ROLES } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { marketDay } from "@/lib/market/input";
import type { ParameterHistory } from "@/lib/market/parameters";
import { type Instant, PERIOD_MS, dayOf, periodNumber, periodsOfDay, toIso } from "@/lib/market/periods";
import { deadlinesIn, nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { isDemo } from "@/lib/runtime/market-mode";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { dayAsked } from "../asked";
import { defineEndpoint } from "../endpoint";
import { dayJson, instantJson } from "../json";

const m = defineMessages({
  me: ["En nombre de quién actúa el token", "Whom the token acts for"],
  time: ["Hora del mercado y próximos cierres", "The market time and the next gates"],
  timeMore: [
    "Es el reloj que decide si una oferta llega a tiempo (TIME-2). «gateAt» es el primer instante en que ya es tarde.",
    "This is the clock that decides whether an offer is in time (TIME-2). “gateAt” is the first instant that is too late.",
  ],
  periods: ["Periodos de un día, con sus plazos", "A day's periods, with their deadlines"],
  periodsMore: ["Un día tiene 23, 24 o 25 (TIME-1).", "A day has 23, 24 or 25 (TIME-1)."],
});

const GATES_AHEAD = 3;

const periodJson = z
  .object({
    periodStart: instantJson,
    date: dayJson,
    number: z.int(),
    opensAt: instantJson,
    gateAt: instantJson,
    resultsAt: instantJson,
    lastRunAt: instantJson,
  })
  .meta({ id: "Period" });

function periodToJson(history: ParameterHistory, start: Instant): z.input<typeof periodJson> {
  const { opensAt, gateAt, resultsAt, lastRunAt } = deadlinesIn(history, start);
  return {
    periodStart: toIso(start),
    date: dayOf(start),
    number: periodNumber(start),
    opensAt: toIso(opensAt),
    gateAt: toIso(gateAt),
    resultsAt: toIso(resultsAt),
    lastRunAt: toIso(lastRunAt),
  };
}

export const getMe = defineEndpoint({
  method: "GET",
  path: "/me",
  summary: m.me,
  access: SIGNED_IN,
  scope: null,
  reply: z.object({ name: z.string(), participant: z.string().nullable(), roles: z.array(z.enum(ROLES)) }),
  handle: async ({ actor }) => ({ name: actor.name, participant: actor.participantCode, roles: [...actor.roles] }),
});

export const getTime = defineEndpoint({
  method: "GET",
  path: "/time",
  summary: m.time,
  description: m.timeMore,
  access: "anyone",
  scope: null,
  reply: z.object({ now: instantJson, demo: z.boolean(), nextGates: z.array(periodJson), nextResults: periodJson }),
  async handle() {
    const [history, demo, now] = await Promise.all([parameterHistory(), isDemo(), marketNow()]);
    const firstOpen = nextDeadline(history, now, "gateAt").periodStart;
    return {
      now: toIso(now),
      demo,
      nextGates: Array.from({ length: GATES_AHEAD }, (_, index) =>
        periodToJson(history, firstOpen + index * PERIOD_MS),
      ),
      nextResults: periodToJson(history, nextDeadline(history, now, "resultsAt").periodStart),
    };
  },
});

export const getPeriods = defineEndpoint({
  method: "GET",
  path: "/periods",
  summary: m.periods,
  description: m.periodsMore,
  access: "anyone",
  scope: null,
  query: z.object({ date: marketDay.optional() }),
  reply: z.object({ periods: z.array(periodJson) }),
  async handle({ query }) {
    const [history, day] = await Promise.all([parameterHistory(), dayAsked(query.date)]);
    return { periods: periodsOfDay(day).map((start) => periodToJson(history, start)) };
  },
});
