import { inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { programmes } from "@/db/schema/operations";
import { audit, periodSubject } from "@/lib/audit/record";
import { cellKey, groupBy, unique } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { fault, refuseIfAny } from "@/lib/market/fault";
import { code, periodStart, quantity } from "@/lib/market/input";
import { ENERGY } from "@/lib/market/quantities";
import { type UnitKind, inOwnSense } from "@/lib/market/terms";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { type Effects, watchOffers } from "./watch-offers";

const m = defineMessages({
  opposite: [
    "El signo no corresponde a {code}: la generación es positiva; el bombeo y la demanda, negativos.",
    "The sign does not suit {code}: generation is positive, pumping and demand negative.",
  ],
  loaded: [
    "Programa de {period}: {count, plural, one {cambia # unidad} other {cambian # unidades}}.",
    "Programme for {period}: {count, plural, one {# unit changes} other {# units change}}.",
  ],
});

const row = z.object({ unitCode: code, periodStart, energyTenths: quantity(ENERGY) });
export type ProgrammeRow = z.output<typeof row>;

export function runsInOppositeSense(kind: UnitKind, energyTenths: number): boolean {
  return kind !== "other" && inOwnSense(kind, energyTenths) < 0;
}

/** With `whole`, the rows are all of their periods' programme, and a unit absent from them has zero (LIMIT-8). */
export const loadProgramme = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row), whole: z.boolean().default(false) }),
  async run(work, { rows, whole }): Promise<Changes<ProgrammeRow> & Effects> {
    refuseIfAny(
      (await withUnits(work.tx, rows)).flatMap(([{ energyTenths }, { code, kind }], index) =>
        runsInOppositeSense(kind, energyTenths)
          ? fault("LIMIT-8", m.opposite, { code }, ["rows", index, "energyTenths"])
          : [],
      ),
    );
    const periods = unique(rows.map((each) => each.periodStart));
    const stored = await work.tx.select().from(programmes).where(inArray(programmes.periodStart, periods));
    const zeroed = whole ? stored.map((each) => ({ ...each, energyTenths: 0 })) : [];
    const found = compareRows(stored, [...zeroed, ...rows], cellKey);
    const effects = await watchOffers(
      work,
      found.changes.map(({ after }) => after.unitCode),
      () =>
        inSlices(found.changes, (slice) =>
          work.tx
            .insert(programmes)
            .values(slice.map((change) => change.after))
            .onConflictDoUpdate({
              target: [programmes.periodStart, programmes.unitCode],
              set: fromNewRow("energyTenths"),
            }),
        ),
    );
    await audit(
      work,
      [...groupBy(found.changes, (change) => change.after.periodStart)].map(([period, changes]) => ({
        action: "programme.load",
        subject: periodSubject(period),
        summary: fill(m.loaded, { period: formatDayPeriod(period), count: changes.length }),
        details: {
          before: Object.fromEntries(
            changes.flatMap(({ before }) => (before ? [[before.unitCode, before.energyTenths]] : [])),
          ),
          after: Object.fromEntries(changes.map(({ after }) => [after.unitCode, after.energyTenths])),
        },
      })),
    );
    return { ...found, effects };
  },
});
