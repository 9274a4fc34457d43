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

interface Cell {
  unitCode: string;
  periodStart: Instant;
}

/** One entry a period, with each unit's figures before and after. A removed row has no `after`. */
export async function auditLoaded<Row extends Cell>(
  work: Work,
  what: "readings" | "tertiary",
  changes: readonly ({ before: Row | null; after: Row } | { before: Row; after: null })[],
): Promise<void> {
  const figuresOf = (row: Row | null): object | null => {
    if (row === null) return null;
    const { unitCode, periodStart, ...figures } = row;
    return figures;
  };
  const cells = changes.map((change) => ({ ...change, cell: (change.after ?? change.before) as Cell }));
  const side = (changed: typeof cells, which: "before" | "after"): object =>
    Object.fromEntries(changed.map((each) => [each.cell.unitCode, figuresOf(each[which])]));
  const byPeriod = groupBy(cells, (each) => each.cell.periodStart);
  await audit(
    work,
    [...byPeriod].map(([period, changed]) => ({
      action: `${what}.load`,
      subject: periodSubject(period),
      summary: fill(m.changed, { what: m[what], period: formatDayPeriod(period), count: changed.length }),
      details: {
        before: side(
          changed.filter((each) => each.before),
          "before",
        ),
        after: side(changed, "after"),
      },
    })),
  );
}
