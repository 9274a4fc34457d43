import { eq, getTableColumns } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { deviations } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { energyText, formatDateTime, powerText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { because, code, periodStart, quantity, reason, rowId } from "@/lib/market/input";
import { ENERGY } from "@/lib/market/quantities";
import { directionOf, directionWords } from "@/lib/market/terms";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import {
  BACKWARDS,
  howTold,
  recordReport,
  refuseMove,
  reportingUnit,
  runsForward,
  stillStanding,
  toldBy,
} from "./reporting";
import { type Effects, watchOffers } from "./watch-offers";

const m = defineMessages({
  zero: ["Un desvío no puede ser cero.", "A deviation cannot be zero."],
  tooLarge: [
    "El desvío supera lo que la unidad puede dar en un periodo con su potencia máxima, {max}.",
    "The deviation is more than the unit can give in a period at its maximum power, {max}.",
  ],
  what: [
    "desvío de {code}, {energy} {direction} en cada periodo, del {from} al {to}",
    "deviation of {code}, {energy} {direction} in each period, from {from} to {to}",
  ],
});

type Row = typeof deviations.$inferSelect;

function describe({ unitCode, energyTenths, startsAt, endsAt }: Row): Text {
  return fill(m.what, {
    code: unitCode,
    energy: energyText(Math.abs(energyTenths)),
    direction: directionWords[directionOf(energyTenths)],
    from: formatDateTime(startsAt),
    to: formatDateTime(endsAt),
  });
}

async function lockStanding({ tx, actor }: Work, id: number): Promise<Row & { participantCode: string }> {
  const [found] = await tx
    .select({ ...getTableColumns(deviations), participantCode: units.participantCode })
    .from(deviations)
    .innerJoin(units, eq(units.code, deviations.unitCode))
    .where(eq(deviations.id, id))
    .for("update", { of: deviations });
  return stillStanding(actor, found);
}

const input = z
  .object({
    id: rowId.optional(),
    unitCode: code,
    startsAt: periodStart,
    endsAt: periodStart,
    /** In each period: positive is more delivered, or less consumed, than programmed. */
    energyTenths: quantity(ENERGY).refine((tenths) => tenths !== 0, because("NEED-3", m.zero)),
    reason,
    toldBy,
  })
  .refine(runsForward, BACKWARDS);
export type DeviationInput = z.input<typeof input>;

/** NEED-3: reports a deviation or, with an `id`, changes that one. No gate applies. */
export const saveDeviation = defineVerb({
  access: SIGNED_IN,
  input,
  async run(work, { id, ...report }): Promise<Effects & { id: number }> {
    const { tx, actor } = work;
    const before = id === undefined ? null : await lockStanding(work, id);
    if (before && before.unitCode !== report.unitCode) refuseMove(["unitCode"]);
    const [found] = await tx.select().from(units).where(eq(units.code, report.unitCode));
    const unit = reportingUnit(actor, found, report.unitCode, ["unitCode"]);
    if (Math.abs(report.energyTenths) > unit.maxTenths)
      refuse("NEED-3", m.tooLarge, { max: powerText(unit.maxTenths) }, ["energyTenths"]);

    const values = { ...report, toldBy: howTold(actor, unit, report.toldBy) };
    let saved: Row[] = [];
    const effects = await watchOffers(work, [unit.code], async () => {
      saved = await (before
        ? tx.update(deviations).set(values).where(eq(deviations.id, before.id)).returning()
        : tx.insert(deviations).values(values).returning());
    });
    const after = only(saved);
    const event = before ? "change" : "report";
    await recordReport(work, {
      kind: "deviation",
      event,
      participantCode: unit.participantCode,
      what: describe(after),
      before,
      after,
    });
    return { id: after.id, effects };
  },
});

export const cancelDeviation = defineVerb({
  access: SIGNED_IN,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<Effects> {
    const before = await lockStanding(work, id);
    const cancelled = { cancelledAt: work.now };
    const effects = await watchOffers(work, [before.unitCode], () =>
      work.tx.update(deviations).set(cancelled).where(eq(deviations.id, id)),
    );
    await recordReport(work, {
      kind: "deviation",
      event: "cancel",
      participantCode: before.participantCode,
      what: describe(before),
      before,
      after: { ...before, ...cancelled },
    });
    return { effects };
  },
});
