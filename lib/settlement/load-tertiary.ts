import { inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { tertiaryEnergy } from "@/db/schema/settlement";
import { cellKey, unique } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { fault, refuseIfAny } from "@/lib/market/fault";
import { code, periodStart, quantity } from "@/lib/market/input";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { isProvider } from "@/lib/market/terms";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { auditLoaded } from "./audit-loaded";

const m = defineMessages({
  notAProvider: [
    "{code} no es de generación ni de bombeo, y no puede tener energía terciaria.",
    "{code} is neither generation nor pumping, and cannot have tertiary energy.",
  ],
});

const row = z.object({ unitCode: code, periodStart, energyTenths: quantity(ENERGY), priceCents: quantity(PRICE) });
export type TertiaryRow = z.output<typeof row>;

/** SETTLE-3: one energy and price for a unit and period. Up is positive. */
export const loadTertiary = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<TertiaryRow>> {
    refuseIfAny(
      (await withUnits(work.tx, rows)).flatMap(([, { code, kind }], index) =>
        isProvider(kind) ? [] : fault("SETTLE-3", m.notAProvider, { code }, ["rows", index, "unitCode"]),
      ),
    );
    const periods = unique(rows.map((each) => each.periodStart));
    const stored = await work.tx.select().from(tertiaryEnergy).where(inArray(tertiaryEnergy.periodStart, periods));
    const found = compareRows(stored, rows, cellKey);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(tertiaryEnergy)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({
          target: [tertiaryEnergy.periodStart, tertiaryEnergy.unitCode],
          set: fromNewRow("energyTenths", "priceCents"),
        }),
    );
    await auditLoaded(work, "tertiary", found.changes);
    return found;
  },
});
