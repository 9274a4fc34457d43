import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { History } from "@/components/audit/history";
import { AssignButton } from "@/components/exceptional/assign-button";
import { ExceptionalTable } from "@/components/exceptional/exceptional-table";
import { m as exceptional } from "@/components/exceptional/messages";
import { HourAlerts } from "@/components/operator/hour-alerts";
import { HourPreview } from "@/components/operator/hour-preview";
import { HourStats } from "@/components/operator/hour-stats";
import { m } from "@/components/operator/messages";
import { NeedTerms } from "@/components/operator/need-terms";
import { WorkerAlert, WorkerBadge } from "@/components/operator/worker-state";
import { PeriodStatus } from "@/components/results/period-status";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { only } from "@/db/helpers";
import { periodSubject } from "@/lib/audit/record";
import { formatPeriod, formatTime, longDayText } from "@/lib/i18n/format";
import { PERIOD_MS, dayOf, periodNumber, spanOfPeriod } from "@/lib/market/periods";
import { exceptionalSubject } from "@/lib/operations/exceptional-terms";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { previewHour, readHours } from "@/lib/operations/read-hours";
import { claimHref, hourDeskHref, resultHref, withQuery } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageNow, periodIn, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { workerHealth } from "@/lib/worker/health";

export const generateMetadata = titled(m.title);

export default async function HourDesk({ params }: PageInput<{ day: string; period: string }>): Promise<ReactNode> {
  const [t, actor, now] = await Promise.all([getT(), requireActor(OPERATOR), pageNow()]);
  const periodStart = periodIn(await params);
  const [day, span] = [dayOf(periodStart), spanOfPeriod(periodStart)];
  const [hour, direct, health] = await Promise.all([
    readHours(actor, span, now).then(only),
    listExceptional(actor, { span }),
    workerHealth(),
  ]);
  const preview = await previewHour(actor, hour);
  const { result, need, shortTenths } = hour;
  const draft = {
    periodStart,
    direction: need.direction ?? undefined,
    ...(shortTenths > 0 && { energyTenths: shortTenths, cause: "too-few-offers" as const }),
  };

  return (
    <Page
      back={{ href: withQuery("/operator/hours", { day }), label: t(m.title) }}
      title={
        <>
          {formatPeriod(periodStart)}
          <PeriodStatus deadlines={hour.deadlines} result={result} />
          <WorkerBadge health={health} />
        </>
      }
      description={t(longDayText(day))}
      actions={
        <>
          {result && <LinkButton href={resultHref(periodStart)}>{t(m.seeResult)}</LinkButton>}
          {result && result.status !== "missed" && (
            <LinkButton href={claimHref({ periodStart })}>{t(m.anomaly)}</LinkButton>
          )}
          <LinkButton
            href={withQuery("/operator/programmes", { day, view: "period", period: periodNumber(periodStart) })}
          >
            {t(m.p48)}
          </LinkButton>
          <AssignButton defaults={draft} />
          <LinkButton href={hourDeskHref(periodStart - PERIOD_MS)} aria-label={t(m.previousPeriod)} className="!px-0">
            <ChevronLeft />
          </LinkButton>
          <LinkButton href={hourDeskHref(periodStart + PERIOD_MS)} aria-label={t(m.nextPeriod)} className="!px-0">
            <ChevronRight />
          </LinkButton>
        </>
      }
    >
      <WorkerAlert health={health} />
      <HourAlerts hour={hour} remedy={<AssignButton primary defaults={draft} />} />
      <HourStats hour={hour} />
      <NeedTerms hour={hour} />
      {preview && <HourPreview run={preview} />}
      {hour.phase === "open" && (
        <p className="text-muted">{t(m.previewLater, { time: formatTime(hour.deadlines.gateAt) })}</p>
      )}
      {direct.length > 0 && (
        <Card flush title={t(exceptional.assignments)}>
          <ExceptionalTable rows={direct} operator />
        </Card>
      )}
      <History subject={[periodSubject(periodStart), exceptionalSubject(periodStart)]} />
    </Page>
  );
}
