import { inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { forecasts } from "@/db/schema/operations";
import { periodSubject } from "@/lib/audit/record";
import { auditChanges } from "@/lib/audit/record-changes";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { periodStart, quantity } from "@/lib/market/input";
import { ENERGY } from "@/lib/market/quantities";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({ what: ["previsiones de {period}", "forecasts for {period}"] });

const energy = quantity(ENERGY).min(0);
const figures = {
  demandForecastTenths: energy,
  demandScheduledTenths: energy,
  renewableForecastTenths: energy,
  renewableScheduledTenths: energy,
  crossBorderTenths: quantity(ENERGY),
};
const row = z.object({ periodStart, ...figures });
export type ForecastRow = z.output<typeof row>;

export const saveForecasts = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<ForecastRow>> {
    const periods = rows.map((each) => each.periodStart);
    const stored = await work.tx.select().from(forecasts).where(inArray(forecasts.periodStart, periods));
    const found = compareRows(stored, rows, (each) => each.periodStart);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(forecasts)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: forecasts.periodStart, set: fromNewRow(...Object.keys(figures)) }),
    );
    await auditChanges(work, "forecasts.save", found, (each) => ({
      subject: periodSubject(each.periodStart),
      what: fill(m.what, { period: formatDayPeriod(each.periodStart) }),
    }));
    return found;
  },
});
