import { audit, periodSubject } from "@/lib/audit/record";
import { groupBy } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import type { Instant } from "@/lib/market/periods";
import type { Work } from "@/lib/verbs/verb";

const m = defineMessages({
  readings: ["Medidas", "Readings"],
  tertiary: ["Energía terciaria", "Tertiary energy"],
  changed: [
    "{what} de {period}: {count, plural, one {cambia # unidad} other {cambian # unidades}}.",
    "{what} for {period}: {count, plural, one {# unit changes} other {# units change}}.",
  ],
});

export interface Cell {
  unitCode: string;
  periodStart: Instant;
}

/** One entry a period, with each unit's figures before and after. A removed row has no `after`. */
export async function auditLoaded<Row extends Cell>(
  work: Work,
  what: "readings" | "tertiary",
  changes: readonly ({ before: Row | null; after: Row } | { before: Row; after: null })[],
): Promise<void> {
  const byUnit = (rows: (Row | null)[]): object =>
    Object.fromEntries(
      rows.filter((row) => row !== null).map(({ unitCode, periodStart: _, ...figures }) => [unitCode, figures]),
    );
  const byPeriod = groupBy(changes, (change) => ((change.after ?? change.before) as Row).periodStart);
  await audit(
    work,
    [...byPeriod].map(([period, changed]) => ({
      action: `${what}.load`,
      subject: periodSubject(period),
      summary: fill(m.changed, { what: m[what], period: formatDayPeriod(period), count: changed.length }),
      details: { before: byUnit(changed.map((each) => each.before)), after: byUnit(changed.map((each) => each.after)) },
    })),
  );
}
