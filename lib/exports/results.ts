import { randomUUID } from "node:crypto";
import { columnNames } from "@/lib/formats/headings";
import {
  DIRECTED_ENERGY_COLUMNS,
  OFFER_COLUMNS,
  type OfferLine,
  PERIOD_COLUMNS,
  unitColumn,
} from "@/lib/formats/layouts";
import { type Column, instantColumn, quantityColumn, textColumn } from "@/lib/formats/table/write-table";
import { writeAllocationResult } from "@/lib/formats/write-iec";
import { type Text, defineMessages } from "@/lib/i18n/text";
import type { BlockResult } from "@/lib/market/book";
import { explainBlock, outcomeNames } from "@/lib/market/explain-block";
import { type Instant, periodNumber, periodsIn } from "@/lib/market/periods";
import { ENERGY, MONEY, PRICE, valueCents } from "@/lib/market/quantities";
import { directionNames } from "@/lib/market/terms";
import type { Assignment } from "@/lib/results/current-results";
import { type DayPeriod, readDayAssignments, readDayPeriods } from "@/lib/results/read-day";
import { readResult } from "@/lib/results/read-result";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Asked, tableExport, xmlExport } from "./export";
import { PORTAL_PARTY, partyOf } from "./parties";

const m = defineMessages({
  state: ["Estado", "State"],
  requirement: ["Requerimiento", "Requirement"],
  admitted: ["Admitida", "Admitted"],
  assigned: ["Asignada", "Assigned"],
  uncovered: ["Sin cubrir", "Uncovered"],
  marginal: ["Precio marginal", "Marginal price"],
  dayAhead: ["Precio del mercado diario", "Day-ahead price"],
  value: ["Importe", "Value"],
  version: ["Versión", "Version"],
  published: ["Publicado", "Published"],
  outcome: ["Resultado", "Outcome"],
  why: ["Explicación", "Explanation"],
  cleared: ["Casado", "Cleared"],
  "not-called": ["No convocado", "Not called"],
  missed: ["Perdido", "Missed"],
});

/** The `period` of the query, or all of the day's. */
const inPeriodAsked = ({ query }: Asked, periodStart: Instant): boolean =>
  !query.period || Number(query.period) === periodNumber(periodStart);

async function assignmentsAsked(asked: Asked): Promise<Assignment[]> {
  return (await readDayAssignments(asked.actor, asked.day))
    .filter((each) => inPeriodAsked(asked, each.periodStart) && (asked.query.unit || each.unitCode) === each.unitCode)
    .sort((a, b) => a.periodStart - b.periodStart || a.unitCode.localeCompare(b.unitCode, "en"));
}

type BlockLine = OfferLine & BlockResult & { marginalPriceCents: number | null; why: Text };

/** RESULT-2 is `readResult`'s to apply. */
async function blocksAsked(asked: Asked): Promise<BlockLine[]> {
  const { actor, query, span } = asked;
  const version = /^[1-9]\d{0,3}$/.test(query.version ?? "") ? Number(query.version) : undefined;
  const lines: BlockLine[] = [];
  for (const periodStart of periodsIn(span).filter((each) => inPeriodAsked(asked, each))) {
    const result = await readResult(actor, periodStart, version);
    if (!result?.direction) continue;
    const { direction, marginalPriceCents, curve } = result;
    for (const { unitCode, entry, blocks } of result.units) {
      if (query.unit && query.unit !== unitCode) continue;
      for (const [index, block] of entry.blocks.entries()) {
        const fate = blocks[index] as BlockResult;
        const why = explainBlock(block, fate, { direction, marginalPriceCents, curve });
        lines.push({ unitCode, periodStart, direction, number: index + 1, ...block, ...fate, marginalPriceCents, why });
      }
    }
  }
  return lines;
}

export const RESULT_COLUMNS: Column<Omit<DayPeriod, "deadlines">>[] = [
  ...PERIOD_COLUMNS,
  textColumn(m.state, ({ result }) => result && m[result.status]),
  textColumn(columnNames.direction, ({ result }) => result?.direction && directionNames[result.direction]),
  quantityColumn(m.requirement, ENERGY, ({ result }) => result?.requirementTenths),
  quantityColumn(m.assigned, ENERGY, ({ result }) => result?.assignedTenths),
  quantityColumn(m.uncovered, ENERGY, ({ result }) => result?.uncoveredTenths),
  quantityColumn(m.marginal, PRICE, ({ result }) => result?.marginalPriceCents),
  quantityColumn(m.dayAhead, PRICE, (row) => row.dayAheadCents),
  textColumn(m.version, ({ result }) => result?.version),
  instantColumn(m.published, ({ result }) => result?.publishedAt),
];

export const ASSIGNMENT_COLUMNS: Column<Assignment>[] = [
  unitColumn,
  ...PERIOD_COLUMNS,
  ...DIRECTED_ENERGY_COLUMNS,
  quantityColumn(m.marginal, PRICE, (row) => row.priceCents),
  quantityColumn(m.value, MONEY, (row) => valueCents(row.signedTenths, row.priceCents)),
];

export const RESULT_EXPORTS = {
  results: tableExport("anyone", ({ day }: Asked) => readDayPeriods(day), RESULT_COLUMNS),

  assignments: tableExport(SIGNED_IN, assignmentsAsked, ASSIGNMENT_COLUMNS),

  "result-blocks": tableExport("anyone", blocksAsked, [
    ...OFFER_COLUMNS,
    quantityColumn(m.admitted, ENERGY, (row) => row.admittedTenths),
    quantityColumn(m.assigned, ENERGY, (row) => row.assignedTenths),
    quantityColumn(m.marginal, PRICE, (row) => row.marginalPriceCents),
    textColumn(m.outcome, (row) => outcomeNames[row.outcome]),
    textColumn(m.why, (row) => row.why),
  ]),

  /** A participant's own; the operator names one in `participant`. */
  "allocation-result": xmlExport(SIGNED_IN, async (asked) => {
    const { actor, query, span, now } = asked;
    const receiver = await partyOf(actor, query.participant ?? actor.participantCode ?? "");
    const assignments = (await assignmentsAsked(asked)).filter((each) => each.participantCode === receiver.code);
    return writeAllocationResult({
      id: randomUUID(),
      createdAt: now,
      sender: PORTAL_PARTY,
      receiver,
      span,
      assignments,
    });
  }),
};
