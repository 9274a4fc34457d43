import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { Card, Stat, Stats } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { groupBy } from "@/lib/collections";
import { formatDateTime, formatPeriodNumber } from "@/lib/i18n/format";
import { periodsOfDay } from "@/lib/market/periods";
import { summarise } from "@/lib/market/settlement/summary";
import { statementHref } from "@/lib/routes";
import { labels, runKindNames } from "@/lib/settlement/labels";
import type { DailyStatement } from "@/lib/settlement/read-statement";
import { getT } from "@/lib/web/page";
import { DifferencesTable } from "./differences-table";
import { LinesCard } from "./lines-card";
import { m } from "./messages";
import { StatementNotes } from "./notes";
import { RunTabs } from "./run-tabs";
import { SummaryCards, SummaryStats } from "./summary";

interface DailyProps {
  statement: DailyStatement;
  /** Given when the operator is reading a participant's statement. */
  participant?: string;
}

export async function DailyStatementView({ statement, participant }: DailyProps): Promise<ReactNode> {
  const t = await getT();
  const { run, runs, lines, summary, differences } = statement;
  const query = { day: run.day, run: run.number, participant };
  const byPeriod = groupBy(lines, (line) => line.periodStart);
  const parts = periodsOfDay(run.day).map((period) => ({
    label: formatPeriodNumber(period),
    summary: summarise(byPeriod.get(period) ?? []),
  }));
  return (
    <>
      <RunTabs
        runs={runs}
        shown={run.number}
        hrefOf={(number) => statementHref(run.day, { run: number, participant })}
      />
      <StatementNotes statement={statement} participant={participant} />
      <Stats>
        <SummaryStats summary={summary} />
        <Stat
          label={t(labels.run)}
          hint={t(m.publishedAt, { number: run.number, at: formatDateTime(run.publishedAt) })}
        >
          {t(runKindNames[run.kind])}
        </Stat>
        <Stat label={t(m.claimWindow)} hint={t(m.claimUntil, { at: formatDateTime(run.claimsCloseAt) })}>
          <span className="print:hidden">
            <Countdown to={run.claimsCloseAt} passed={t(m.closed)} />
          </span>
        </Stat>
      </Stats>
      <SummaryCards summary={summary} parts={parts} />
      {differences && (
        <Card
          flush
          title={t(m.differences, { number: run.number - 1 })}
          description={run.reason ?? t(m.byDecision)}
          actions={differences.length > 0 && <ExportLinks name="statement-differences" query={query} />}
        >
          <DifferencesTable differences={differences} />
        </Card>
      )}
      <LinesCard
        key={run.id}
        lines={lines}
        runId={run.id}
        operator={participant !== undefined}
        actions={<ExportLinks name="statement" query={query} />}
      />
    </>
  );
}
