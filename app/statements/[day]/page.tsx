import { notFound, redirect } from "next/navigation";
import type { ReactNode } from "react";
import { addressee } from "@/components/statements/addressee";
import { DailyStatementView } from "@/components/statements/daily-statement";
import { m } from "@/components/statements/messages";
import { PendingAdjustments } from "@/components/statements/notes";
import { DayStepper } from "@/components/statements/pickers";
import { Card, Empty, Page } from "@/components/ui/layout";
import { PrintButton } from "@/components/ui/navigation";
import { formatDay } from "@/lib/i18n/format";
import { addDays, dayOf, isMarketDay } from "@/lib/market/periods";
import { settlementDayHref, statementHref, withQuery } from "@/lib/routes";
import { monthOf, monthText } from "@/lib/settlement/months";
import { readDailyStatement, readMonthlyStatement } from "@/lib/settlement/read-statement";
import { runNumberIn } from "@/lib/settlement/runs";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, orNotFound, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.statements);

export default async function DailyStatement(input: PageInput<{ day: string }>): Promise<ReactNode> {
  const [t, actor, query, { day }] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input), input.params]);
  if (!isMarketDay(day)) notFound();
  if (isOperator(actor) && !query.participant) redirect(settlementDayHref(day));
  const [month, participantCode] = [monthOf(day), query.participant];
  const monthly = await orNotFound(readMonthlyStatement(actor, { month, participantCode }));
  const statement = await readDailyStatement(actor, { day, participantCode, number: runNumberIn(query.run) });
  if (!statement && query.run !== undefined) notFound();
  const participant = isOperator(actor) ? participantCode : undefined;

  return (
    <Page
      title={t(m.dayTitle, { day: formatDay(day) })}
      description={addressee(monthly.participant)}
      back={{
        href: withQuery("/statements", { month, participant }),
        label: t(m.monthTitle, { month: monthText(month) }),
      }}
      actions={
        <>
          <DayStepper
            previous={statementHref(addDays(day, -1), { participant })}
            next={statementHref(addDays(day, 1), { participant })}
          />
          <PrintButton />
        </>
      }
    >
      <PendingAdjustments adjustments={monthly.pendingAdjustments.filter((each) => dayOf(each.periodStart) === day)} />
      {statement ? (
        <DailyStatementView statement={statement} participant={participant} />
      ) : (
        <Card>
          <Empty title={t(m.noRun)}>{t(m.noRunHint)}</Empty>
        </Card>
      )}
    </Page>
  );
}
