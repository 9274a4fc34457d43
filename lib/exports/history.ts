import { db } from "@/db/client";
import { columnNames } from "@/lib/formats/headings";
import { unitColumn } from "@/lib/formats/layouts";
import { type Column, quantityColumn, textColumn } from "@/lib/formats/table/write-table";
import { type DayRange, MOST_DAYS_IN_DETAIL, daysIn, rangeIn, spanOfRange } from "@/lib/history/range";
import { type UnitTotals, readDisclosedAssignments, readHistory, readUnitTotals } from "@/lib/history/read-history";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { dayOf } from "@/lib/market/periods";
import { ENERGY } from "@/lib/market/quantities";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import type { Assignment } from "@/lib/results/current-results";
import type { DayPeriod } from "@/lib/results/read-day";
import { type Asked, tableExport } from "./export";
import { ASSIGNMENT_COLUMNS, RESULT_COLUMNS } from "./results";

const m = defineMessages({
  periods: ["Periodos con asignación", "Periods assigned"],
  up: ["A subir", "Up"],
  down: ["A bajar", "Down"],
  tooLong: [
    "El detalle por unidad y periodo se descarga en tramos de {days} días como máximo.",
    "Detail by unit and period is downloaded at most {days} days at a time.",
  ],
});

const rangeAsked = ({ query, now }: Asked): DayRange => rangeIn(query, dayOf(now));
const participantColumn: Column<{ participantCode: string }> = textColumn(
  columnNames.participant,
  (row) => row.participantCode,
);

async function periodsAsked(asked: Asked): Promise<Omit<DayPeriod, "deadlines">[]> {
  const range = rangeAsked(asked);
  const [{ results }, prices] = await Promise.all([
    readHistory(range, asked.now),
    dayAheadPricesIn(db(), spanOfRange(range)),
  ]);
  return results.map((result) => ({
    result,
    periodStart: result.periodStart,
    dayAheadCents: prices.get(result.periodStart) ?? null,
  }));
}

async function unitsAsked(asked: Asked): Promise<UnitTotals[]> {
  return readUnitTotals(await readHistory(rangeAsked(asked), asked.now), { search: asked.query.q });
}

async function assignmentsAsked(asked: Asked): Promise<Assignment[]> {
  const range = rangeAsked(asked);
  if (daysIn(range) > MOST_DAYS_IN_DETAIL) refuse(PORTAL_RULES.input, m.tooLong, { days: MOST_DAYS_IN_DETAIL }, ["to"]);
  return readDisclosedAssignments(range, asked.now);
}

/** All public (RESULT-2), for the `from` and `to` of the history page. */
export const HISTORY_EXPORTS = {
  history: tableExport("anyone", periodsAsked, RESULT_COLUMNS),
  "history-assignments": tableExport("anyone", assignmentsAsked, [participantColumn, ...ASSIGNMENT_COLUMNS]),
  "history-units": tableExport("anyone", unitsAsked, [
    unitColumn,
    participantColumn,
    textColumn(m.periods, (row) => row.periods),
    quantityColumn(m.up, ENERGY, (row) => row.upTenths),
    quantityColumn(m.down, ENERGY, (row) => row.downTenths),
  ]),
};
