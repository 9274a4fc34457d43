import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { EXCEPTIONAL_CAUSES, exceptionalAssignments } from "@/db/schema/operations";
import { audit } from "@/lib/audit/record";
import { energyText, formatDayPeriod, powerText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { because, code, periodStart, quantity, reason, rowId } from "@/lib/market/input";
import type { Room } from "@/lib/market/limits";
import { type Instant, PERIOD_MS, spanOfPeriod } from "@/lib/market/periods";
import { ENERGY } from "@/lib/market/quantities";
import { deadlinesIn } from "@/lib/market/schedule";
import { DIRECTIONS, directionOf, directionWords, inOwnSense, signed } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { notify } from "@/lib/notifications/notify";
import { unitsByCode } from "@/lib/register/known-units";
import { exceptionalHref } from "@/lib/routes";
import { OPERATOR, reachable } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { exceptionalSubject } from "./exceptional-terms";
import { type ExceptionalView, listExceptional } from "./list-exceptional";
import { operatingProgramme } from "./operating-programme";
import { parameterHistory } from "./parameter-history";
import { loadUnitStates } from "./unit-states";
import { type Effects, watchOffers } from "./watch-offers";

const m = defineMessages({
  tertiary: [
    "El mecanismo excepcional solo cabe cuando la reserva terciaria no basta: confírmelo.",
    "An exceptional assignment is allowed only when tertiary reserve is not enough: confirm it.",
  ],
  notProvider: [
    "{code} no figura en el registro como unidad de generación ni de bombeo.",
    "{code} is not in the register as a generation or pumping unit.",
  ],
  tooLarge: [
    "Es más de lo que la unidad puede dar en un periodo con su potencia máxima, {max}.",
    "This is more than the unit can give in a period at its maximum power, {max}.",
  ],
  tooFar: ["Ese periodo aún no se ha abierto.", "That period has not opened yet."],
  alreadyCancelled: ["Ya se ha anulado.", "It has already been cancelled."],
  assign: [
    "Asignación excepcional a {unit} en {period}: {energy} {direction}.",
    "Exceptional assignment to {unit} for {period}: {energy} {direction}.",
  ],
  cancel: [
    "Anulada la asignación excepcional a {unit} en {period}, de {energy} {direction}.",
    "The exceptional assignment to {unit} for {period}, of {energy} {direction}, is cancelled.",
  ],
  programme: ["Nuevo programa: {programme}.", "New programme: {programme}."],
});

async function operatingTenths({ tx, actor }: Work, unitCode: string, period: Instant): Promise<number> {
  const [cell] = await operatingProgramme(actor, spanOfPeriod(period), [unitCode], tx);
  return cell?.operatingTenths ?? 0;
}

/** Audits it, and tells the holder its new programme (RESULT-1). */
async function announce(work: Work, event: "assign" | "cancel", row: ExceptionalView, after: object): Promise<void> {
  const { unitCode, periodStart: period, participantCode, signedTenths } = row;
  const summary: Text = fill(m[event], {
    unit: unitCode,
    period: formatDayPeriod(period),
    energy: energyText(Math.abs(signedTenths)),
    direction: directionWords[directionOf(signedTenths)],
  });
  const details = { before: null, after };
  await audit(work, {
    action: `exceptional.${event}`,
    subject: exceptionalSubject(period),
    participantCode,
    summary,
    details,
  });
  const programme = energyText(await operatingTenths(work, unitCode, period));
  await notify(work, {
    to: { participantCode },
    topic: "results",
    urgent: work.now < period + PERIOD_MS,
    text: joinTexts([summary, fill(m.programme, { programme })]),
    href: exceptionalHref(period),
  });
}

const input = z.object({
  unitCode: code,
  periodStart,
  direction: z.enum(DIRECTIONS),
  energyTenths: quantity(ENERGY).positive(),
  cause: z.enum(EXCEPTIONAL_CAUSES),
  details: reason,
  tertiaryInsufficient: z.boolean().refine(Boolean, because("EXCEPT-1", m.tertiary)),
});
export type ExceptionalInput = z.input<typeof input>;

export interface ExceptionalOutcome extends Effects {
  assignment: ExceptionalView;
  /** The unit's operating programme before it, signed. */
  beforeTenths: number;
  /** What LIMIT left the unit from there. It warns, and does not bind the operator. */
  room: Room;
}

/** EXCEPT-1: to any generation or pumping unit, enabled or not, and after the fact too. */
export const assignExceptional = defineVerb({
  access: OPERATOR,
  input,
  async run(
    work,
    { unitCode, periodStart: period, direction, energyTenths, cause, details },
  ): Promise<ExceptionalOutcome> {
    const { tx, now, actor } = work;
    const unit = (await unitsByCode(tx, [unitCode])).get(unitCode);
    const state = unit && (await loadUnitStates(tx, [unitCode], spanOfPeriod(period)))(unit, period);
    if (!state) refuse("EXCEPT-1", m.notProvider, { code: unitCode }, ["unitCode"]);
    if (energyTenths > state.maxTenths)
      refuse("EXCEPT-1", m.tooLarge, { max: powerText(state.maxTenths) }, ["energyTenths"]);
    if (now < deadlinesIn(await parameterHistory(tx), period).opensAt)
      refuse("EXCEPT-1", m.tooFar, undefined, ["periodStart"]);

    const beforeTenths = await operatingTenths(work, unitCode, period);
    const room = roomIn(
      { ...state, programmeTenths: inOwnSense(state.kind, beforeTenths), capacityTenths: null },
      direction,
    );
    const values = { unitCode, periodStart: period, signedTenths: signed(direction, energyTenths), cause, details };
    let saved: { id: number }[] = [];
    const effects = await watchOffers(work, [unitCode], async () => {
      saved = await tx
        .insert(exceptionalAssignments)
        .values({ ...values, assignedAt: now, assignedBy: actor.userId })
        .returning();
    });
    const assignment = only(await listExceptional(actor, { id: only(saved).id }, tx));
    await announce(work, "assign", assignment, { cause, details });
    return { assignment, beforeTenths, room, effects };
  },
});

/** For one entered by mistake. It leaves the operating programme, and owes no justification. */
export const cancelExceptional = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, reason }),
  async run(work, { id, reason }): Promise<Effects> {
    const { tx, now, actor } = work;
    const row = reachable(actor, (await listExceptional(actor, { id }, tx))[0]);
    const effects = await watchOffers(work, [row.unitCode], async () => {
      const cancelled = await tx
        .update(exceptionalAssignments)
        .set({ cancelledAt: now })
        .where(and(eq(exceptionalAssignments.id, id), isNull(exceptionalAssignments.cancelledAt)))
        .returning();
      if (cancelled.length === 0) refuse(PORTAL_RULES.conflict, m.alreadyCancelled);
    });
    await announce(work, "cancel", row, { reason });
    return { effects };
  },
});
