import type { ReactNode } from "react";
import { ExceptionalCard } from "@/components/exceptional/exceptional-card";
import { m } from "@/components/home/messages";
import { TodayStats } from "@/components/home/today-stats";
import { TodoList } from "@/components/home/todo-list";
import { UnsentDrafts } from "@/components/offers/unsent-drafts";
import { NextHours } from "@/components/operator/next-hours";
import { DayPrices } from "@/components/results/day-prices";
import { PeriodsTable } from "@/components/results/periods-table";
import { LinkButton } from "@/components/ui/button";
import { Card, Empty, Page } from "@/components/ui/layout";
import { longDayText } from "@/lib/i18n/format";
import { addDays, dayOf, spanOfDay } from "@/lib/market/periods";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { readDayPeriods, readOwnAssignments } from "@/lib/results/read-day";
import { listTodos } from "@/lib/todos/list-todos";
import { TRADER, isOperator, may } from "@/lib/verbs/actor";
import { getT, pageNow, titled } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export const generateMetadata = titled(m.home);

const LATEST_SHOWN = 6;

export default async function Home(): Promise<ReactNode> {
  const [t, actor, now] = await Promise.all([getT(), currentActor(), pageNow()]);
  const today = dayOf(now);
  // Near midnight the latest results lie on either side of it.
  const days = await Promise.all([-1, 0, 1].map((step) => readDayPeriods(addDays(today, step))));
  const latest = days
    .flat()
    .filter((period) => period.result)
    .slice(-LATEST_SHOWN)
    .reverse();
  const [todos, history, own] = await Promise.all([
    listTodos(actor, now),
    parameterHistory(),
    readOwnAssignments(actor, addDays(today, -1), addDays(today, 1)),
  ]);
  const { userId } = actor;

  return (
    <Page
      title={t(userId === null ? m.welcome : m.home)}
      description={t(userId === null ? m.about : longDayText(today))}
      actions={
        userId === null ? (
          <LinkButton href="/request-access">{t(m.requestAccess)}</LinkButton>
        ) : (
          may(actor, TRADER) && (
            <LinkButton variant="primary" href="/offers/edit">
              {t(m.offer)}
            </LinkButton>
          )
        )
      }
    >
      {userId !== null && <UnsentDrafts userId={userId} history={history} />}
      {userId !== null && <TodoList todos={todos} />}
      {isOperator(actor) && <NextHours />}
      {own && <TodayStats assignments={own.filter((each) => dayOf(each.periodStart) === today)} />}
      {own && <ExceptionalCard actor={actor} span={spanOfDay(today)} />}
      <Card
        flush
        title={t(m.latest)}
        actions={
          <LinkButton small href="/results">
            {t(m.allResults)}
          </LinkButton>
        }
      >
        {latest.length === 0 ? <Empty title={t(m.noResults)} /> : <PeriodsTable periods={latest} own={own} />}
      </Card>
      <DayPrices periods={days[1] ?? []} />
    </Page>
  );
}
