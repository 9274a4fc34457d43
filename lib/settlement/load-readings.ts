import { and, inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { meterReadings } from "@/db/schema/settlement";
import { cellKey, unique } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { fault, refuseIfAny } from "@/lib/market/fault";
import { code, periodStart, quantity } from "@/lib/market/input";
import { METERED } from "@/lib/market/quantities";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { auditLoaded } from "./audit-loaded";

const m = defineMessages({
  positive: [
    "{code} es de bombeo o de demanda: lo que consume se escribe con signo negativo.",
    "{code} is a pumping or demand unit: what it consumes is written with a minus sign.",
  ],
});

const row = z.object({ unitCode: code, periodStart, energyThousandths: quantity(METERED) });
export type ReadingRow = z.output<typeof row>;

/** Delivered is positive, consumed negative. A stopped generator can read below zero; a consumer never above it. */
export const loadReadings = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<ReadingRow>> {
    refuseIfAny(
      (await withUnits(work.tx, rows)).flatMap(([{ energyThousandths }, { code, kind }], index) =>
        (kind === "pumping" || kind === "demand") && energyThousandths > 0
          ? fault("SETTLE-5", m.positive, { code }, ["rows", index, "energyThousandths"])
          : [],
      ),
    );
    const stored = await work.tx
      .select()
      .from(meterReadings)
      .where(
        and(
          inArray(meterReadings.periodStart, unique(rows.map((each) => each.periodStart))),
          inArray(meterReadings.unitCode, unique(rows.map((each) => each.unitCode))),
        ),
      );
    const found = compareRows(stored, rows, cellKey);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(meterReadings)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({
          target: [meterReadings.periodStart, meterReadings.unitCode],
          set: fromNewRow("energyThousandths"),
        }),
    );
    await auditLoaded(work, "readings", found.changes);
    return found;
  },
});
