import { eq, inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { requirements } from "@/db/schema/operations";
import { results } from "@/db/schema/results";
import { audit, periodSubject } from "@/lib/audit/record";
import { auditChanges } from "@/lib/audit/record-changes";
import { energyText, formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { type Fault, type Path, fault, refuseIfAny } from "@/lib/market/fault";
import { periodStart, quantity, reason } from "@/lib/market/input";
import type { Instant } from "@/lib/market/periods";
import { ENERGY } from "@/lib/market/quantities";
import { type Phase, deadlinesIn, phaseAt } from "@/lib/market/schedule";
import { DIRECTIONS, directionOf, directionWords, signed } from "@/lib/market/terms";
import { lockPeriods } from "@/lib/results/locks";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { parameterHistory } from "./parameter-history";

const m = defineMessages({
  what: [
    "requerimiento de {period}, {energy} {direction} ({reason})",
    "requirement for {period}, {energy} {direction} ({reason})",
  ],
  fixed: [
    "El requerimiento de {period} quedó fijado en la casación; solo cambia con una nueva ejecución.",
    "The requirement for {period} was fixed at the clearing; only a re-run can change it.",
  ],
  removed: ["Retirado el requerimiento manual de {period}.", "The entered requirement for {period} was removed."],
  over: ["Ya pasó el plazo de la última ejecución de {period}.", "The last-run time for {period} has passed."],
});

const row = z.object({ periodStart, direction: z.enum(DIRECTIONS), energyTenths: quantity(ENERGY).min(0), reason });
export type RequirementRow = typeof requirements.$inferSelect;

/** Waits for any clearing of these periods, then tells why the figure of one can no longer change, if so. */
async function lockRequirements(
  { tx, now }: Work,
  periods: Instant[],
  forRerun: boolean,
): Promise<(period: Instant, path?: Path) => Fault[]> {
  const history = await parameterHistory(tx);
  const phaseOf = (period: Instant): Phase => phaseAt(deadlinesIn(history, period), now);
  await lockPeriods(
    tx,
    periods.filter((period) => ["closed", "due"].includes(phaseOf(period))),
  );
  const published = await tx
    .select({ periodStart: results.periodStart })
    .from(results)
    .where(inArray(results.periodStart, periods));
  return (period, path) => {
    const fixed = !forRerun && published.some((result) => result.periodStart === period);
    if (!fixed && phaseOf(period) !== "over") return [];
    return [fault("NEED-2", fixed ? m.fixed : m.over, { period: formatDayPeriod(period) }, path)];
  };
}

/** NEED-2. `forRerun` lets a published period's figure be corrected, ahead of running it again (CLAIM-3). */
export const setRequirements = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row), forRerun: z.boolean().default(false) }),
  async run(work, { rows, forRerun }): Promise<Changes<RequirementRow>> {
    const { tx } = work;
    const periods = rows.map((each) => each.periodStart);
    const whyFixed = await lockRequirements(work, periods, forRerun);
    const stored = await tx.select().from(requirements).where(inArray(requirements.periodStart, periods));
    const incoming = rows.map((each) => ({
      periodStart: each.periodStart,
      signedTenths: signed(each.direction, each.energyTenths),
      reason: each.reason,
    }));
    const found = compareRows(stored, incoming, (each) => each.periodStart);
    refuseIfAny(
      found.changes.flatMap(({ after }) =>
        whyFixed(after.periodStart, ["rows", periods.lastIndexOf(after.periodStart), "periodStart"]),
      ),
    );

    await inSlices(found.changes, (slice) =>
      tx
        .insert(requirements)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: requirements.periodStart, set: fromNewRow("signedTenths", "reason") }),
    );
    await auditChanges(work, "requirement.set", found, (each) => ({
      subject: periodSubject(each.periodStart),
      what: fill(m.what, {
        period: formatDayPeriod(each.periodStart),
        energy: energyText(Math.abs(each.signedTenths)),
        direction: directionWords[directionOf(each.signedTenths)],
        reason: each.reason,
      }),
    }));
    return found;
  },
});

/** NEED-2: goes back to the computed figure, or with no forecasts to none. */
export const removeRequirement = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart, forRerun: z.boolean().default(false) }),
  async run(work, { periodStart: period, forRerun }): Promise<void> {
    const whyFixed = await lockRequirements(work, [period], forRerun);
    refuseIfAny(whyFixed(period));
    const [before] = await work.tx.delete(requirements).where(eq(requirements.periodStart, period)).returning();
    if (!before) return;
    await audit(work, {
      action: "requirement.remove",
      subject: periodSubject(period),
      summary: fill(m.removed, { period: formatDayPeriod(period) }),
      details: { before, after: { signedTenths: null, reason: null } },
    });
  },
});
