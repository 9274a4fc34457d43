import { ChevronLeft, ChevronRight } from "lucide-react";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ClaimResultButton } from "@/components/claims/claim-buttons";
import { PeriodClaims } from "@/components/claims/period-claims";
import { ExceptionalCard } from "@/components/exceptional/exceptional-card";
import { ClearedResult } from "@/components/results/cleared-result";
import { m } from "@/components/results/messages";
import { NoResult } from "@/components/results/no-result";
import { PeriodStatus } from "@/components/results/period-status";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { ResultVersions } from "@/components/verification/result-versions";
import { formatPeriod, formatTime, longDayText } from "@/lib/i18n/format";
import { PERIOD_MS, dayOf, spanOfPeriod } from "@/lib/market/periods";
import { readDayPeriods } from "@/lib/results/read-day";
import { readResult } from "@/lib/results/read-result";
import { resultHref, withQuery } from "@/lib/routes";
import { type PageInput, getT, periodIn, queryOf, titled } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export const generateMetadata = titled(m.results);

export default async function PeriodResult(input: PageInput<{ day: string; period: string }>): Promise<ReactNode> {
  const [t, actor, query, params] = await Promise.all([getT(), currentActor(), queryOf(input), input.params]);
  const periodStart = periodIn(params);
  const day = dayOf(periodStart);
  const version = /^[1-9]\d{0,3}$/.test(query.version ?? "") ? Number(query.version) : undefined;
  const [result, periods] = await Promise.all([readResult(actor, periodStart, version), readDayPeriods(day)]);
  const period = periods.find((each) => each.periodStart === periodStart);
  if (!period || (version !== undefined && !result)) notFound();

  const date = longDayText(day);
  return (
    <Page
      back={{ href: withQuery("/results", { day }), label: t(m.results) }}
      title={
        <>
          {t(m.result, { period: formatPeriod(periodStart) })}
          <PeriodStatus deadlines={period.deadlines} result={result} />
        </>
      }
      description={
        result && result.status !== "missed"
          ? t(m.publishedAt, { day: date, time: formatTime(result.publishedAt, true) })
          : t(date)
      }
      actions={
        <>
          {result && <ClaimResultButton actor={actor} result={result} />}
          <LinkButton href={resultHref(periodStart - PERIOD_MS)} aria-label={t(m.previousPeriod)} className="!px-0">
            <ChevronLeft />
          </LinkButton>
          <LinkButton href={resultHref(periodStart + PERIOD_MS)} aria-label={t(m.nextPeriod)} className="!px-0">
            <ChevronRight />
          </LinkButton>
        </>
      }
    >
      {result && result.version < result.latestVersion && (
        <Alert
          tone="warn"
          title={t(m.superseded)}
          actions={
            <LinkButton small href={resultHref(periodStart)}>
              {t(m.seeCurrent)}
            </LinkButton>
          }
        />
      )}
      {result && <PeriodClaims actor={actor} periodStart={periodStart} />}
      <ExceptionalCard actor={actor} span={spanOfPeriod(periodStart)} />
      {result?.direction ? (
        <ClearedResult
          actor={actor}
          result={result}
          direction={result.direction}
          dayAheadCents={period.dayAheadCents}
          query={query}
        />
      ) : (
        <NoResult deadlines={period.deadlines} result={result} />
      )}
      {result && !result.direction && <ResultVersions actor={actor} result={result} />}
    </Page>
  );
}
