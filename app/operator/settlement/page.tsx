import type { ReactNode } from "react";
import { KeepRefreshing } from "@/components/settlement/keep-refreshing";
import { m } from "@/components/settlement/messages";
import { MonthTable } from "@/components/settlement/month-table";
import { RangeRunButton } from "@/components/settlement/run-forms";
import { SectionTabs } from "@/components/settlement/section-tabs";
import { MonthPicker } from "@/components/statements/pickers";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { addDays, dayOf } from "@/lib/market/periods";
import { isMonth, monthOf } from "@/lib/settlement/months";
import { readSettlementMonth } from "@/lib/settlement/read-settlement-month";
import { listZones } from "@/lib/settlement/zones";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.settlement);

export default async function Settlement(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), pageNow()]);
  const today = dayOf(now);
  // On the first of a month, the work is still the month before.
  const month = isMonth(query.month) ? query.month : monthOf(addDays(today, -1));
  const [days, zones] = await Promise.all([readSettlementMonth(actor, month, today), listZones(actor)]);
  const unowned = zones.filter((zone) => zone.owner === null).length;

  return (
    <Page
      title={t(m.settlement)}
      description={t(m.about)}
      actions={
        <>
          <LinkButton href="/operator/imports/readings">{t(m.uploadReadings)}</LinkButton>
          <LinkButton href="/operator/imports/tertiary">{t(m.uploadTertiary)}</LinkButton>
          <RangeRunButton from={days.at(-1)?.day ?? today} to={days[0]?.day ?? today} />
        </>
      }
    >
      <SectionTabs current="days" />
      {unowned > 0 && (
        <Alert tone="warn" actions={<LinkButton href="/operator/settlement/zones">{t(m.nameOwners)}</LinkButton>}>
          {t(m.unownedZones, { count: unowned })}
        </Alert>
      )}
      <Card flush title={t(m.days)} actions={<MonthPicker month={month} />}>
        <MonthTable days={days} />
      </Card>
      {days.some((day) => day.requests.some((request) => !request.stoppedBy)) && <KeepRefreshing />}
    </Page>
  );
}
