import { type SQL, and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { exceptionalAssignments as table } from "@/db/schema/operations";
import { audit } from "@/lib/audit/record";
import { unique } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { freeText, periodStart } from "@/lib/market/input";
import type { Instant } from "@/lib/market/periods";
import { type Notice, notify } from "@/lib/notifications/notify";
import { unitsByCode } from "@/lib/register/known-units";
import { exceptionalHref } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { exceptionalSubject } from "./exceptional-terms";

const m = defineMessages({
  nothingOwed: ["No queda nada pendiente de enviar para {period}.", "Nothing is left to send for {period}."],
  affectedFirst: [
    "Escriba y envíe antes la justificación a los sujetos afectados: el informe la incluye.",
    "First write and send the justification to those affected: the report includes it.",
  ],
  justified: [
    "El operador ha justificado la asignación excepcional de {period}.",
    "The operator has justified the exceptional assignment for {period}.",
  ],
  regulator: [
    "Informe del mecanismo excepcional de {period} enviado a la CNMC.",
    "The report on the exceptional assignments for {period} was sent to the CNMC.",
  ],
});

const standingIn = (period: Instant): SQL | undefined => and(eq(table.periodStart, period), isNull(table.cancelledAt));

/** EXCEPT-1: sends one justification to the holders of a period's assignments that have none. */
export const justifyExceptional = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart, justification: freeText(10_000).min(1) }),
  async run(work, { periodStart: period, justification }): Promise<void> {
    const values = { period: formatDayPeriod(period) };
    const justified = await work.tx
      .update(table)
      .set({ justification, justifiedAt: work.now })
      .where(and(standingIn(period), isNull(table.justifiedAt)))
      .returning({ unitCode: table.unitCode });
    if (justified.length === 0) refuse("EXCEPT-1", m.nothingOwed, values);
    const units = await unitsByCode(
      work.tx,
      justified.map((row) => row.unitCode),
    );
    const affected = unique([...units.values()].map((unit) => unit.participantCode));
    const summary = fill(m.justified, values);
    const entry = { action: "exceptional.justify", subject: exceptionalSubject(period), summary };
    await audit(
      work,
      affected.map((participantCode) => ({
        ...entry,
        participantCode,
        details: { before: null, after: { participantCode } },
      })),
    );
    await notify(
      work,
      affected.map((participantCode): Notice => ({
        to: { participantCode },
        topic: "operations",
        text: summary,
        href: exceptionalHref(period),
      })),
    );
  },
});

/** EXCEPT-1: the report goes to the regulator outside the portal. This records that it went, and closes the task. */
export const recordRegulatorReport = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart, regulatorReference: freeText(500).min(1) }),
  async run(work, { periodStart: period, regulatorReference }): Promise<void> {
    const values = { period: formatDayPeriod(period) };
    const reported = await work.tx
      .update(table)
      .set({ regulatorReference, regulatorToldAt: work.now })
      .where(and(standingIn(period), isNull(table.regulatorToldAt)))
      .returning({ justifiedAt: table.justifiedAt });
    if (reported.length === 0) refuse("EXCEPT-1", m.nothingOwed, values);
    if (reported.some((row) => row.justifiedAt === null)) refuse("EXCEPT-1", m.affectedFirst);
    await audit(work, {
      action: "exceptional.report",
      subject: exceptionalSubject(period),
      summary: fill(m.regulator, values),
      details: { before: null, after: { regulatorReference } },
    });
  },
});
