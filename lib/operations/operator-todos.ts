import { and, count, eq, gte, isNull, max } from "drizzle-orm";
import { db } from "@/db/client";
import { exceptionalAssignments } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { results } from "@/db/schema/results";
import { energyText, formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { DAY_MS, type Instant, PERIOD_MS, dayOf } from "@/lib/market/periods";
import { directionWords } from "@/lib/market/terms";
import { exceptionalHref, hourDeskHref, withQuery } from "@/lib/routes";
import type { Todo, TodoSource } from "@/lib/todos/todo";
import { OPERATOR } from "@/lib/verbs/actor";
import { workerHealth } from "@/lib/worker/health";
import { type Hour, readNextHours } from "./read-hours";

const m = defineMessages({
  silent: [
    "El proceso de casación no responde: mientras siga así no se publicará ningún resultado.",
    "The clearing worker is silent: no result will be published until it is back.",
  ],
  uncovered: ["{period}: quedan {energy} {direction} sin cubrir.", "{period}: {energy} {direction} are uncovered."],
  short: [
    "{period}: faltan {energy} {direction} de oferta para cubrir el requerimiento.",
    "{period}: the offers are {energy} {direction} short of the requirement.",
  ],
  missed: [
    "{count, plural, one {Un periodo quedó} other {# periodos quedaron}} sin casar en las últimas 24 horas; el último, {period}.",
    "{count, plural, one {A period was} other {# periods were}} missed in the last 24 hours; the latest is {period}.",
  ],
  noRegister: [
    "Empiece por cargar el registro: los sujetos y después sus unidades.",
    "Begin by loading the register: the participants, and then their units.",
  ],
  noProgramme: ["Cargue el programa de {period}.", "Load the programme for {period}."],
  noNeed: [
    "Introduzca las previsiones o el requerimiento de {period}, o no se convocará.",
    "Enter forecasts or a requirement for {period}, or it will not be called.",
  ],
  justify: [
    "Justifique ante los sujetos afectados la asignación excepcional de {period}.",
    "Justify the exceptional assignment for {period} to those affected.",
  ],
  report: [
    "Envíe a la CNMC el informe de la asignación excepcional de {period}.",
    "Send the CNMC the report on the exceptional assignment for {period}.",
  ],
});

const PERIODS_WATCHED = 2;

function hourTodos(hour: Hour, now: Instant): Todo[] {
  const { periodStart, need, deadlines, result, pending } = hour;
  const period = formatDayPeriod(periodStart);
  const href = hourDeskHref(periodStart);
  const timing = {
    urgency: deadlines.resultsAt - now < PERIOD_MS ? "now" : "soon",
    dueAt: deadlines.resultsAt,
  } as const;
  const todos: Todo[] = [];
  if (need.direction && hour.shortTenths > 0 && result?.status !== "missed") {
    const values = { period, energy: energyText(hour.shortTenths), direction: directionWords[need.direction] };
    todos.push(
      result
        ? { text: fill(m.uncovered, values), href, urgency: "now" }
        : { text: fill(m.short, values), href, ...timing },
    );
  }
  if (pending && !hour.programmed)
    todos.push({
      text: fill(m.noProgramme, { period }),
      href: withQuery("/operator/programmes", { day: dayOf(periodStart) }),
      ...timing,
    });
  if (pending && !need.forecast && !need.entered) todos.push({ text: fill(m.noNeed, { period }), href, ...timing });
  return todos;
}

async function missedTodos(now: Instant): Promise<Todo[]> {
  const [missed] = await db()
    .select({ count: count(), latest: max(results.periodStart) })
    .from(results)
    .where(and(eq(results.status, "missed"), gte(results.periodStart, now - DAY_MS)));
  if (!missed?.latest) return [];
  const text = fill(m.missed, { count: missed.count, period: formatDayPeriod(missed.latest) });
  return [{ text, href: hourDeskHref(missed.latest), urgency: now < missed.latest + PERIOD_MS ? "now" : "later" }];
}

/** EXCEPT-1: one task for each period, open until both those affected and the regulator have been told. */
async function justificationTodos(): Promise<Todo[]> {
  const { periodStart, cancelledAt, justifiedAt, regulatorToldAt } = exceptionalAssignments;
  const owed = await db()
    .select({ periodStart, assignments: count(), justified: count(justifiedAt) })
    .from(exceptionalAssignments)
    .where(and(isNull(cancelledAt), isNull(regulatorToldAt)))
    .groupBy(periodStart)
    .orderBy(periodStart);
  return owed.map((row) => ({
    text: fill(row.justified < row.assignments ? m.justify : m.report, { period: formatDayPeriod(row.periodStart) }),
    href: exceptionalHref(row.periodStart),
    urgency: "soon",
  }));
}

export const operatorTodos: TodoSource = {
  access: OPERATOR,
  async list(actor, now) {
    const [anyUnit, worker, hours, missed, justifications] = await Promise.all([
      db().select({ code: units.code }).from(units).limit(1),
      workerHealth(),
      readNextHours(actor, now, PERIODS_WATCHED),
      missedTodos(now),
      justificationTodos(),
    ]);
    const silent: Todo[] = worker.silent ? [{ text: m.silent, href: "/operator/hours", urgency: "now" }] : [];
    if (anyUnit.length === 0) return [...silent, { text: m.noRegister, href: "/operator/imports", urgency: "soon" }];
    return [...silent, ...hours.flatMap((hour) => hourTodos(hour, now)), ...missed, ...justifications];
  },
};
