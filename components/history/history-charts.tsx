import type { ReactNode } from "react";
import { type Series, SeriesChart } from "@/components/ui/charts/series-chart";
import { Figure } from "@/components/ui/figure";
import { Card, Stat, Stats } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { groupBy } from "@/lib/collections";
import { type Totals, totalsOf } from "@/lib/history/totals";
import { energyText, formatDay, formatPeriodNumber } from "@/lib/i18n/format";
import { type Instant, PERIOD_MS, dayOf, periodsIn } from "@/lib/market/periods";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { DIRECTIONS, type Direction, directionWords, signed } from "@/lib/market/terms";
import type { ResultSummary } from "@/lib/results/current-results";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** Beyond about a week, a bar for each period is too thin to read. */
const MOST_PERIODS_DRAWN = 200;

export async function HistoryStats({ results }: { results: ResultSummary[] }): Promise<ReactNode> {
  const t = await getT();
  return (
    <Stats>
      {DIRECTIONS.flatMap((each) => {
        const [totals, direction] = [totalsOf(results, each), directionWords[each]];
        return [
          <Stat
            key={each}
            label={t(m.assignedIn, { direction })}
            hint={t(m.required, { energy: energyText(totals.requirementTenths) })}
          >
            <Figure value={totals.assignedTenths} scale={ENERGY} unit />
          </Stat>,
          <Stat
            key={`${each}-price`}
            label={t(m.priceIn, { direction })}
            hint={t(m.weighted, { count: totals.periods })}
          >
            <Figure value={totals.meanPriceCents} scale={PRICE} unit />
          </Stat>,
        ];
      })}
    </Stats>
  );
}

/** From the first result to the last, with a gap wherever there is none. */
export async function HistoryCharts({ results }: { results: ResultSummary[] }): Promise<ReactNode> {
  const t = await getT();
  const periods = periodsIn({
    startsAt: results[0]?.periodStart ?? 0,
    endsAt: (results.at(-1)?.periodStart ?? 0) + PERIOD_MS,
  });
  const daily = periods.length > MOST_PERIODS_DRAWN;
  const categoryOf = (periodStart: Instant): string => {
    const day = formatDay(dayOf(periodStart));
    return daily ? day : `${day.slice(0, 5)} ${formatPeriodNumber(periodStart)}`;
  };
  const categories = [...new Set(periods.map(categoryOf))];
  const grouped = groupBy(results, (result) => categoryOf(result.periodStart));
  const pair = (
    name: string,
    mark: Series["mark"],
    pick: (totals: Totals, direction: Direction) => number | null,
  ): Series[] =>
    DIRECTIONS.map((direction) => ({
      label: `${direction === "up" ? "▲" : "▼"} ${name} ${t(directionWords[direction])}`,
      colour: direction,
      mark,
      values: categories.map((category) => {
        const totals = totalsOf(grouped.get(category) ?? [], direction);
        return totals.periods > 0 ? pick(totals, direction) : null;
      }),
    }));
  const [energy, price] = [t(daily ? m.energyByDay : m.energyByPeriod), t(daily ? m.priceByDay : m.priceByPeriod)];
  return (
    <>
      <Card title={energy} description={t(m.energyHint)}>
        <SeriesChart
          label={energy}
          scale={ENERGY}
          categories={categories}
          series={[
            ...pair(t(m.assigned), "bars", (totals, direction) => signed(direction, totals.assignedTenths)),
            ...pair(t(common.requirement), "dots", (totals, direction) => signed(direction, totals.requirementTenths)),
          ]}
        />
      </Card>
      <Card title={price}>
        <SeriesChart
          label={price}
          scale={PRICE}
          categories={categories}
          series={pair(t(m.price), "line", (totals) => totals.meanPriceCents)}
        />
      </Card>
    </>
  );
}
