import { inArray } from "drizzle-orm";
import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { dayAheadPrices } from "@/db/schema/operations";
import { periodSubject } from "@/lib/audit/record";
import { auditChanges } from "@/lib/audit/record-changes";
import { formatDayPeriod, priceText } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { periodStart, quantity } from "@/lib/market/input";
import { PRICE } from "@/lib/market/quantities";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({
  what: ["precio del mercado diario de {period}, {price}", "day-ahead price for {period}, {price}"],
});

const row = z.object({ periodStart, priceCents: quantity(PRICE) });
export type PriceRow = z.output<typeof row>;

export const loadPrices = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<PriceRow>> {
    const periods = rows.map((each) => each.periodStart);
    const stored = await work.tx.select().from(dayAheadPrices).where(inArray(dayAheadPrices.periodStart, periods));
    const found = compareRows(stored, rows, (each) => each.periodStart);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(dayAheadPrices)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: dayAheadPrices.periodStart, set: fromNewRow("priceCents") }),
    );
    await auditChanges(work, "prices.load", found, (each) => ({
      subject: periodSubject(each.periodStart),
      what: fill(m.what, { period: formatDayPeriod(each.periodStart), price: priceText(each.priceCents) }),
    }));
    return found;
  },
});
