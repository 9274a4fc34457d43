import { and, asc, eq, gt, inArray, isNotNull, notExists } from "drizzle-orm";
import { db } from "@/db/client";
import { deficiencyNotices } from "@/db/schema/enablement";
import { results } from "@/db/schema/results";
import { complianceBreaches, settlementRequests, statements } from "@/db/schema/settlement";
import { within } from "@/db/helpers";
import { groupBy, keyBy, unique } from "@/lib/collections";
import { formatDay, formatPeriodNumber, moneyText } from "@/lib/i18n/format";
import { DEFAULT_LOCALE, defineMessages, fill } from "@/lib/i18n/text";
import { type Instant, addDays, dayOf, startOfDay } from "@/lib/market/periods";
import { BREACH_PERCENT, REPEATED } from "@/lib/market/settlement/breaches";
import { totalCents } from "@/lib/market/settlement/summary";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { newNoticeHref, settlementDayHref, statementHref } from "@/lib/routes";
import type { Todo, TodoSource } from "@/lib/todos/todo";
import { OPERATOR, PARTICIPANT } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { changesSince } from "./later-changes";
import { type Run, currentRuns, statementClaimDeadline } from "./runs";

const m = defineMessages({
  stopped: ["La liquidación del {day} se ha detenido.", "The run of {day} has stopped."],
  unsettled: [
    "{count, plural, one {El {day} espera} other {# días, desde el {day}, esperan}} su liquidación definitiva.",
    "{count, plural, one {{day} awaits its} other {# days, from {day}, await their}} final run.",
  ],
  stale: [
    "Los datos del {day} han cambiado desde su liquidación: hace falta una corrección.",
    "The data of {day} have changed since it was settled: it needs a correction.",
  ],
  repeated: [
    "{unit} ha incumplido su asignación en {count} periodos de los últimos {days} días: valore notificarle una deficiencia.",
    "{unit} fell short of its assignment in {count} periods of the last {days} days: consider a deficiency notice.",
  ],
  details: [
    "{unit} dejó sin entregar más del {percent} % de su energía asignada en {count} periodos. Los más recientes: {periods}.",
    "{unit} left more than {percent} % of its assigned energy undelivered in {count} periods. The latest: {periods}.",
  ],
  review: [
    "Revise la liquidación del {day} ({total}) mientras sigue abierto el plazo de reclamación.",
    "Check the statement for {day} ({total}) while its claim window is open.",
  ],
});

const LOOK_BACK_DAYS = 92;
const MOST_OF_A_KIND = 5;
const PERIODS_QUOTED = 10;

function finalRuns(now: Instant, days: number): Promise<Run[]> {
  const runs = currentRuns(db(), addDays(dayOf(now), -days), dayOf(now));
  return runs.then((found) => found.filter((run) => run.kind !== "provisional"));
}

/** ENABLE-5. A notice for repeated breach starts the unit's count again. */
async function repeatedBreaches(now: Instant): Promise<Todo[]> {
  const runIds = (await finalRuns(now, REPEATED.days)).map((run) => run.id);
  const { runId, unitCode, periodStart } = complianceBreaches;
  const { ground, servedAt } = deficiencyNotices;
  const served = db()
    .select()
    .from(deficiencyNotices)
    .where(and(eq(deficiencyNotices.unitCode, unitCode), eq(ground, "repeated-breach"), gt(servedAt, periodStart)));
  const breaches = await db()
    .select({ unitCode, periodStart })
    .from(complianceBreaches)
    .where(and(inArray(runId, runIds), notExists(served)))
    .orderBy(asc(periodStart));
  return [...groupBy(breaches, (breach) => breach.unitCode)]
    .filter(([, found]) => found.length >= REPEATED.breaches)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_OF_A_KIND)
    .map(([unit, found]) => {
      const periods = found
        .slice(-PERIODS_QUOTED)
        .map((breach) => `${formatDay(dayOf(breach.periodStart))} ${formatPeriodNumber(breach.periodStart)}`);
      const values = { unit, count: found.length, days: REPEATED.days, percent: BREACH_PERCENT };
      const details = fill(m.details, { ...values, periods: periods.join(", ") })[DEFAULT_LOCALE];
      const href = newNoticeHref({ unit, ground: "repeated-breach", details });
      return { text: fill(m.repeated, values), href, urgency: "later" };
    });
}

async function daysToSettle(now: Instant): Promise<Todo[]> {
  const today = dayOf(now);
  const span = { startsAt: startOfDay(addDays(today, -LOOK_BACK_DAYS)), endsAt: startOfDay(today) };
  const [runs, stopped, traded] = await Promise.all([
    finalRuns(now, LOOK_BACK_DAYS),
    db()
      .select()
      .from(settlementRequests)
      .where(isNotNull(settlementRequests.stoppedBy))
      .orderBy(settlementRequests.day),
    db()
      .select({ periodStart: results.periodStart })
      .from(results)
      .where(and(within(results.periodStart, span), gt(results.assignedTenths, 0)))
      .orderBy(results.periodStart),
  ]);
  const stale: string[] = [];
  for (const run of runs) if ((await changesSince(db(), run)).length > 0) stale.push(run.day);
  const final = new Set(runs.map((run) => run.day));
  const waiting = unique(traded.map((result) => dayOf(result.periodStart))).filter((day) => !final.has(day));

  const todos = (message: Todo["text"], days: string[], urgency: Todo["urgency"]): Todo[] =>
    days.slice(0, MOST_OF_A_KIND).map((day) => ({
      text: fill(message, { day: formatDay(day), count: waiting.length }),
      href: settlementDayHref(day),
      urgency,
    }));
  return [
    ...todos(m.stopped, unique(stopped.map((request) => request.day)), "soon"),
    ...todos(m.stale, stale, "later"),
    ...todos(m.unsettled, waiting.slice(0, 1), "later"),
  ];
}

export const settlementTodos: TodoSource = {
  access: OPERATOR,
  list: async (_, now) => (await Promise.all([daysToSettle(now), repeatedBreaches(now)])).flat(),
};

export const statementTodos: TodoSource = {
  access: PARTICIPANT,
  async list(actor, now) {
    const [history, runs] = await Promise.all([parameterHistory(), finalRuns(now, LOOK_BACK_DAYS)]);
    const open = runs.filter((run) => statementClaimDeadline(history, run) > now);
    const own = await db()
      .select()
      .from(statements)
      .where(
        and(
          inArray(
            statements.runId,
            open.map((run) => run.id),
          ),
          reachedBy(actor, statements.participantCode),
        ),
      );
    const byRun = keyBy(own, (statement) => statement.runId);
    return open
      .flatMap((run): Todo[] => {
        const statement = byRun.get(run.id);
        if (!statement) return [];
        const text = fill(m.review, { day: formatDay(run.day), total: moneyText(totalCents(statement.summary)) });
        return [{ text, href: statementHref(run.day), urgency: "later", dueAt: statementClaimDeadline(history, run) }];
      })
      .slice(0, MOST_OF_A_KIND);
  },
};
