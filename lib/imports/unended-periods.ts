import { type FileFault, type Reading, at } from "@/lib/formats/reading";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { fault } from "@/lib/market/fault";
import { type Instant, PERIOD_MS } from "@/lib/market/periods";

const m = defineMessages({
  unended: [
    "{count, plural, one {# medida es de un periodo que aún no ha terminado} other {# medidas son de periodos que aún no han terminado}}, desde {period}. Compruebe las fechas.",
    "{count, plural, one {# reading is for a period that has} other {# readings are for periods that have}} not ended yet, starting with {period}. Check the dates.",
  ],
});

/** A meter cannot have read the future: day and month were probably swapped. One warning, at the first such row. */
export function unendedPeriodWarnings({ rows, placeOf }: Reading<{ periodStart: Instant }>, now: Instant): FileFault[] {
  const unended = rows.filter((row) => row.periodStart + PERIOD_MS > now);
  const [first] = unended;
  if (!first) return [];
  const values = { count: unended.length, period: formatDayPeriod(first.periodStart) };
  return [at(placeOf(rows.indexOf(first)), fault("TIME-1", m.unended, values))];
}
