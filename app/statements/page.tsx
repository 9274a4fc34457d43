import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { addressee } from "@/components/statements/addressee";
import { DaysTable } from "@/components/statements/days-table";
import { m } from "@/components/statements/messages";
import { PendingAdjustments } from "@/components/statements/notes";
import { MonthPicker } from "@/components/statements/pickers";
import { SummaryCards, SummaryStats } from "@/components/statements/summary";
import { Card, Empty, Page, Stat, Stats } from "@/components/ui/layout";
import { PrintButton } from "@/components/ui/navigation";
import { formatDay } from "@/lib/i18n/format";
import { dayOf } from "@/lib/market/periods";
import { isMonth, monthOf, monthText } from "@/lib/settlement/months";
import { latestSettledMonth, readMonthlyStatement } from "@/lib/settlement/read-statement";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, orNotFound, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.statements);

export default async function MonthlyStatement(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input), pageNow()]);
  if (isOperator(actor) && !query.participant) redirect("/operator/settlement");
  const month = isMonth(query.month) ? query.month : ((await latestSettledMonth(actor)) ?? monthOf(dayOf(now)));
  const statement = await orNotFound(readMonthlyStatement(actor, { month, participantCode: query.participant }));
  const participant = isOperator(actor) ? query.participant : undefined;
  const { days, summary } = statement;
  const provisional = days.filter((day) => day.run.kind === "provisional").length;

  return (
    <Page
      title={t(m.monthTitle, { month: monthText(month) })}
      description={addressee(statement.participant)}
      actions={
        <>
          <MonthPicker month={month} />
          <PrintButton />
        </>
      }
    >
      <PendingAdjustments adjustments={statement.pendingAdjustments} />
      {days.length === 0 ? (
        <Card>
          <Empty title={t(m.noRuns)}>{t(m.noRunHint)}</Empty>
        </Card>
      ) : (
        <>
          <Stats>
            <SummaryStats summary={summary} />
            <Stat label={t(m.settledDays)} hint={t(m.provisionalDays, { count: provisional })}>
              {days.length}
            </Stat>
          </Stats>
          <Card
            flush
            title={t(m.byDay)}
            description={t(m.inEuros)}
            actions={
              <>
                <ExportLinks name="statement-month" label={t(m.byDay)} query={{ month, participant }} />
                <ExportLinks name="statement-month-lines" label={t(m.allLines)} query={{ month, participant }} />
              </>
            }
          >
            <DaysTable statement={statement} participant={participant} />
          </Card>
          <SummaryCards
            summary={summary}
            parts={days.map((day) => ({ label: formatDay(day.run.day).slice(0, 5), summary: day.summary }))}
          />
        </>
      )}
    </Page>
  );
}
