import { and, between, eq, isNotNull, isNull, sql } from "drizzle-orm";
import { z } from "zod";
import { RUN_KINDS, type RunKind, settlementRequests as requests } from "@/db/schema/settlement";
import { audit } from "@/lib/audit/record";
import { keyBy } from "@/lib/collections";
import { formatDay } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, Refusal, fault, refuse } from "@/lib/market/fault";
import { freeText, marketDay, rowId } from "@/lib/market/input";
import { type MarketDay, addDays, dayOf } from "@/lib/market/periods";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { daysBetween } from "./months";
import { queueRuns } from "./queue-runs";
import { runKindNames } from "./labels";
import { type Run, currentRuns, daySubject } from "./runs";

const MOST_DAYS = 92;
const REQUEST_LOCK = 72;

const m = defineMessages({
  backwards: ["El último día no puede ser anterior al primero.", "The last day cannot be before the first."],
  tooLong: ["Se liquidan como máximo {days} días de una vez.", "At most {days} days are settled at once."],
  noReason: [
    "Una corrección necesita un motivo, que leerán los sujetos.",
    "A correction needs a reason, which participants will read.",
  ],
  notBegun: ["El {day} no ha empezado.", "{day} has not begun."],
  notEnded: [
    "El {day} no ha terminado: de momento solo admite una liquidación provisional.",
    "{day} has not ended: for now it takes only a provisional run.",
  ],
  alreadyFinal: [
    "El {day} ya tiene liquidación definitiva; para cambiarla, lance una corrección.",
    "{day} already has a final run; start a correction to change it.",
  ],
  notFinal: ["El {day} no tiene liquidación definitiva que corregir.", "{day} has no final run to correct."],
  busy: ["El {day} ya se está liquidando.", "{day} is already being settled."],
  requested: ["Liquidación del {day} solicitada: {kind}.", "Settlement of {day} requested: {kind}."],
  dismissed: ["Liquidación detenida del {day} descartada.", "The stopped run of {day} was dismissed."],
});

/** Why a day cannot take a run of that kind, as a message that takes the `day`; `null` if it can. */
export function whyNot(kind: RunKind, day: MarketDay, today: MarketDay, inForce: Run | undefined): Text | null {
  const final = inForce !== undefined && inForce.kind !== "provisional";
  if (day > today) return m.notBegun;
  if (kind === "correction") return final ? null : m.notFinal;
  if (final) return m.alreadyFinal;
  return kind === "final" && day === today ? m.notEnded : null;
}

/** Queues a run for each day of the range that can take one of that kind, and refuses if none can. */
export const requestRuns = defineVerb({
  access: OPERATOR,
  input: z.object({
    kind: z.enum(RUN_KINDS),
    from: marketDay,
    to: marketDay.nullish(),
    reason: freeText(500).nullish(),
  }),
  async run(work, { kind, from, reason, ...input }): Promise<{ days: MarketDay[] }> {
    const to = input.to ?? from;
    if (to < from) refuse(PORTAL_RULES.input, m.backwards, undefined, ["to"]);
    if (to >= addDays(from, MOST_DAYS)) refuse(PORTAL_RULES.input, m.tooLong, { days: MOST_DAYS }, ["to"]);
    if (kind === "correction" && !reason) refuse("SETTLE-7", m.noReason, undefined, ["reason"]);

    await work.tx.execute(sql`select pg_advisory_xact_lock(${REQUEST_LOCK}::int, 0)`);
    const pending = await work.tx
      .select()
      .from(requests)
      .where(and(between(requests.day, from, to), isNull(requests.stoppedBy)));
    const inForce = keyBy(await currentRuns(work.tx, from, to), (run) => run.day);
    const judged = daysBetween(from, to).map((day) => ({
      day,
      why: pending.some((request) => request.day === day)
        ? m.busy
        : whyNot(kind, day, dayOf(work.now), inForce.get(day)),
    }));
    const days = judged.flatMap(({ day, why }) => (why ? [] : day));
    if (days.length === 0) {
      throw new Refusal(judged.flatMap(({ day, why }) => (why ? fault("SETTLE-7", why, { day: formatDay(day) }) : [])));
    }

    await queueRuns(work, days, kind, reason || null);
    await audit(
      work,
      days.map((day) => ({
        action: "settlement.request",
        subject: daySubject(day),
        summary: fill(m.requested, { day: formatDay(day), kind: runKindNames[kind] }),
        details: { reason },
      })),
    );
    return { days };
  },
});

export const dismissStoppedRun = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<void> {
    const [request] = await work.tx
      .delete(requests)
      .where(and(eq(requests.id, id), isNotNull(requests.stoppedBy)))
      .returning();
    const { day } = request ?? refuseAsMissing();
    const summary = fill(m.dismissed, { day: formatDay(day) });
    await audit(work, { action: "settlement.dismiss", subject: daySubject(day), summary });
  },
});
