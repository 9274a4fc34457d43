import { eq, getTableColumns } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { unavailabilities } from "@/db/schema/operations";
import { installations, units } from "@/db/schema/register";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { code, instant, quantity, reason, rowId } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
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
  nothingLost: [
    "La potencia disponible debe ser menor que la de la instalación, {max}.",
    "The available power must be below the installation's own, {max}.",
  ],
  what: [
    "indisponibilidad de {code}, con {power} disponibles, del {from} al {to}",
    "unavailability of {code}, with {power} available, from {from} to {to}",
  ],
});

type Row = typeof unavailabilities.$inferSelect;

function describe({ installationCode, availableTenths, startsAt, endsAt }: Row): Text {
  return fill(m.what, {
    code: installationCode,
    power: powerText(availableTenths),
    from: formatDateTime(startsAt),
    to: formatDateTime(endsAt),
  });
}

async function lockStanding(
  { tx, actor }: Work,
  id: number,
): Promise<Row & { unitCode: string; participantCode: string }> {
  const [found] = await tx
    .select({ ...getTableColumns(unavailabilities), unitCode: units.code, participantCode: units.participantCode })
    .from(unavailabilities)
    .innerJoin(installations, eq(installations.code, unavailabilities.installationCode))
    .innerJoin(units, eq(units.code, installations.unitCode))
    .where(eq(unavailabilities.id, id))
    .for("update", { of: unavailabilities });
  return stillStanding(actor, found);
}

const input = z
  .object({
    id: rowId.optional(),
    installationCode: code,
    startsAt: instant,
    endsAt: instant,
    availableTenths: quantity(POWER).min(0),
    reason,
    toldBy,
  })
  .refine(runsForward, BACKWARDS);
export type UnavailabilityInput = z.input<typeof input>;

/** NEED-3: reports an unavailability or, with an `id`, changes that one. No gate applies. */
export const saveUnavailability = defineVerb({
  access: SIGNED_IN,
  input,
  async run(work, { id, ...report }): Promise<Effects & { id: number }> {
    const { tx, actor } = work;
    const before = id === undefined ? null : await lockStanding(work, id);
    if (before && before.installationCode !== report.installationCode) refuseMove(["installationCode"]);
    const [found] = await tx
      .select({ unit: units, maxTenths: installations.maxTenths })
      .from(installations)
      .innerJoin(units, eq(units.code, installations.unitCode))
      .where(eq(installations.code, report.installationCode));
    const unit = reportingUnit(actor, found?.unit, report.installationCode, ["installationCode"]);
    if (found && report.availableTenths >= found.maxTenths)
      refuse("NEED-3", m.nothingLost, { max: powerText(found.maxTenths) }, ["availableTenths"]);

    const values = { ...report, toldBy: howTold(actor, unit, report.toldBy) };
    let saved: Row[] = [];
    const effects = await watchOffers(work, [unit.code], async () => {
      saved = await (before
        ? tx.update(unavailabilities).set(values).where(eq(unavailabilities.id, before.id)).returning()
        : tx.insert(unavailabilities).values(values).returning());
    });
    const after = only(saved);
    const event = before ? "change" : "report";
    await recordReport(work, {
      kind: "unavailability",
      event,
      participantCode: unit.participantCode,
      what: describe(after),
      before,
      after,
    });
    return { id: after.id, effects };
  },
});

export const cancelUnavailability = defineVerb({
  access: SIGNED_IN,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<Effects> {
    const before = await lockStanding(work, id);
    const cancelled = { cancelledAt: work.now };
    const effects = await watchOffers(work, [before.unitCode], () =>
      work.tx.update(unavailabilities).set(cancelled).where(eq(unavailabilities.id, id)),
    );
    await recordReport(work, {
      kind: "unavailability",
      event: "cancel",
      participantCode: before.participantCode,
      what: describe(before),
      before,
      after: { ...before, ...cancelled },
    });
    return { effects };
  },
});
