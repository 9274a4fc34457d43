import { db } from "@/db/client";
import { PERIOD_COLUMNS, READING_COLUMNS, TERTIARY_COLUMNS } from "@/lib/formats/layouts";
import { type Column, dayColumn, quantityColumn, textColumn } from "@/lib/formats/table/write-table";
import { joinTexts } from "@/lib/i18n/text";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import { ENERGY, METERED, MONEY } from "@/lib/market/quantities";
import { CONCEPTS, CONCEPT_RULES, conceptNames, isEstimated, shortNoticeOf } from "@/lib/market/settlement/lines";
import { type Summary, totalCents } from "@/lib/market/settlement/summary";
import { type StatementLine, changeCents } from "@/lib/settlement/differences";
import { explainLine, lineScope } from "@/lib/settlement/explain-line";
import { labels, runKindNames } from "@/lib/settlement/labels";
import { isMonth } from "@/lib/settlement/months";
import { listReadings, listTertiary } from "@/lib/settlement/read-readings";
import { readLedger } from "@/lib/settlement/read-ledger";
import {
  type DailyStatement,
  type MonthlyStatement,
  type PublishedRun,
  readDailyStatement,
  readMonthlyStatement,
  statementLinesOf,
} from "@/lib/settlement/read-statement";
import { runNumberIn } from "@/lib/settlement/runs";
import { listZones } from "@/lib/settlement/zones";
import { OPERATOR, SIGNED_IN, refuseAsMissing } from "@/lib/verbs/actor";
import { type Asked, tableExport } from "./export";

type InRun = { run: Pick<PublishedRun, "number" | "kind"> };

const RUN_COLUMNS: Column<InRun>[] = [
  textColumn(labels.run, (row) => row.run.number),
  textColumn(labels.state, (row) => runKindNames[row.run.kind]),
];

const ABOUT_COLUMNS: Column<StatementLine>[] = [
  ...PERIOD_COLUMNS,
  textColumn(labels.party, (line) => line.party),
  textColumn(labels.concept, (line) => conceptNames[line.working.concept]),
  textColumn(labels.rule, (line) => CONCEPT_RULES[line.working.concept]),
  textColumn(labels.scope, lineScope),
];

const LINE_COLUMNS: Column<StatementLine & InRun>[] = [
  ...ABOUT_COLUMNS,
  quantityColumn(labels.energy, METERED, (line) => line.energyThousandths),
  quantityColumn(labels.price, EXCEPTIONAL_PRICE, (line) => line.priceTenThousandths),
  quantityColumn(labels.amount, MONEY, (line) => line.amountCents),
  textColumn(labels.estimated, isEstimated),
  quantityColumn(labels.shortNotice, ENERGY, (line) => shortNoticeOf(line) || null),
  ...RUN_COLUMNS,
  textColumn(labels.formula, (line) => {
    const { steps, formula } = explainLine(line);
    return joinTexts([...steps, formula]);
  }),
];

const SUMMARY_COLUMNS: Column<{ summary: Summary }>[] = [
  ...CONCEPTS.map((concept) =>
    quantityColumn<{ summary: Summary }>(conceptNames[concept], MONEY, (row) => row.summary.cents[concept]),
  ),
  quantityColumn(labels.total, MONEY, (row) => totalCents(row.summary)),
];

async function daily({ actor, day, query }: Asked): Promise<DailyStatement> {
  const wanted = { day, participantCode: query.participant, number: runNumberIn(query.run) };
  return (await readDailyStatement(actor, wanted)) ?? refuseAsMissing();
}

function monthly({ actor, query: { month, participant } }: Asked): Promise<MonthlyStatement> {
  return isMonth(month) ? readMonthlyStatement(actor, { month, participantCode: participant }) : refuseAsMissing();
}

export const SETTLEMENT_EXPORTS = {
  statement: tableExport(
    SIGNED_IN,
    (asked: Asked) => daily(asked).then(({ run, lines }) => lines.map((line) => ({ ...line, run }))),
    LINE_COLUMNS,
  ),

  "statement-differences": tableExport(
    SIGNED_IN,
    async (asked: Asked) =>
      ((await daily(asked)).differences ?? []).map(({ line, ...cents }) => ({ ...line, ...cents })),
    [
      ...ABOUT_COLUMNS,
      quantityColumn(labels.before, MONEY, (row) => row.beforeCents),
      quantityColumn(labels.after, MONEY, (row) => row.afterCents),
      quantityColumn(labels.difference, MONEY, (row) => changeCents(row)),
    ],
  ),

  "statement-month": tableExport(SIGNED_IN, async (asked: Asked) => (await monthly(asked)).days, [
    dayColumn(labels.day, (row) => row.run.day),
    ...RUN_COLUMNS,
    ...SUMMARY_COLUMNS,
  ]),

  "statement-month-lines": tableExport(
    SIGNED_IN,
    async (asked: Asked) => {
      const { participant, days } = await monthly(asked);
      const rows: (StatementLine & InRun)[][] = [];
      for (const { run } of days) {
        const lines = await statementLinesOf(db(), { runId: run.id, participantCode: participant.code });
        rows.push(lines.map((line) => ({ ...line, run })));
      }
      return rows.flat();
    },
    LINE_COLUMNS,
  ),

  ledger: tableExport(
    OPERATOR,
    async ({ actor, day, query }: Asked) =>
      ((await readLedger(actor, day, runNumberIn(query.run))) ?? refuseAsMissing()).rows,
    [
      textColumn(labels.participant, (row) => row.participantCode ?? labels.operator),
      ...SUMMARY_COLUMNS,
      quantityColumn(labels.difference, MONEY, (row) => row.differenceCents),
    ],
  ),

  readings: tableExport(OPERATOR, ({ actor, span }: Asked) => listReadings(actor, span), READING_COLUMNS),

  tertiary: tableExport(OPERATOR, ({ actor, span }: Asked) => listTertiary(actor, span), TERTIARY_COLUMNS),

  zones: tableExport(OPERATOR, ({ actor }: Asked) => listZones(actor), [
    textColumn(labels.zone, (row) => row.zone),
    textColumn(labels.owner, (row) => row.owner),
    textColumn(labels.units, (row) => row.units),
  ]),
};
