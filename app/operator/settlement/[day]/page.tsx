import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { History } from "@/components/audit/history";
import { DataChecklist } from "@/components/settlement/data-checklist";
import { KeepRefreshing } from "@/components/settlement/keep-refreshing";
import { LedgerCard } from "@/components/settlement/ledger-card";
import { m } from "@/components/settlement/messages";
import { DayRunButton } from "@/components/settlement/run-forms";
import { RequestAlert } from "@/components/settlement/run-requests";
import { ShortNoticeCard } from "@/components/settlement/short-notice-card";
import { DayStepper } from "@/components/statements/pickers";
import { RunTabs } from "@/components/statements/run-tabs";
import { Alert } from "@/components/ui/alert";
import { Card, Empty, Page } from "@/components/ui/layout";
import { RUN_KINDS } from "@/db/schema/settlement";
import { formatDay, longDayText } from "@/lib/i18n/format";
import { addDays, dayOf, isMarketDay } from "@/lib/market/periods";
import { settlementDayHref, withQuery } from "@/lib/routes";
import { monthOf } from "@/lib/settlement/months";
import { readLedger } from "@/lib/settlement/read-ledger";
import { readSettlementDay } from "@/lib/settlement/read-settlement-day";
import { whyNot } from "@/lib/settlement/request-runs";
import { daySubject, runNumberIn } from "@/lib/settlement/runs";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.settlement);

const CHANGES_LISTED = 5;

export default async function SettlementOfDay(input: PageInput<{ day: string }>): Promise<ReactNode> {
  const [t, actor, query, { day }] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), input.params]);
  if (!isMarketDay(day)) notFound();
  const { runs, requests, changes, missing, shortNotice } = await readSettlementDay(actor, day);
  const ledger = await readLedger(actor, day, runNumberIn(query.run));
  if (!ledger && query.run !== undefined) notFound();
  const [today, busy] = [dayOf(await pageNow()), requests.some((request) => !request.stoppedBy)];
  const kinds = RUN_KINDS.filter((kind) => whyNot(kind, day, today, runs.at(-1)) === null);
  const notYet = day >= today && whyNot("final", day, today, undefined);

  return (
    <Page
      title={t(m.dayTitle, { day: formatDay(day) })}
      description={t(longDayText(day))}
      back={{ href: withQuery("/operator/settlement", { month: monthOf(day) }), label: t(m.settlement) }}
      actions={
        <>
          <DayStepper previous={settlementDayHref(addDays(day, -1))} next={settlementDayHref(addDays(day, 1))} />
          {kinds.map((kind) => (
            <DayRunButton key={kind} day={day} kind={kind} missing={missing} primary={kind === kinds.at(-1)} />
          ))}
        </>
      }
    >
      {notYet && <Alert>{t(notYet, { day: formatDay(day) })}</Alert>}
      {requests.map((request) => (
        <RequestAlert key={request.id} request={request} />
      ))}
      {busy && <KeepRefreshing />}
      {changes.length > 0 && !busy && (
        <Alert tone="warn" title={t(m.changed, { count: changes.length, number: runs.length })}>
          <ul>
            {changes.slice(0, CHANGES_LISTED).map((change, index) => (
              <li key={index}>{t(change)}</li>
            ))}
          </ul>
        </Alert>
      )}
      <DataChecklist day={day} missing={missing} />
      {ledger ? (
        <>
          <RunTabs runs={runs} shown={ledger.run.number} hrefOf={(run) => withQuery(settlementDayHref(day), { run })} />
          <LedgerCard ledger={ledger} />
        </>
      ) : (
        <Card>
          <Empty title={t(m.noRun)} />
        </Card>
      )}
      <ShortNoticeCard rows={shortNotice} />
      <History subject={daySubject(day)} />
    </Page>
  );
}
