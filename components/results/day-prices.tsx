import type { ReactNode } from "react";
import { SeriesChart } from "@/components/ui/charts/series-chart";
import { Card } from "@/components/ui/layout";
import { formatPeriodNumber } from "@/lib/i18n/format";
import { PRICE } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";
import type { DayPeriod } from "@/lib/results/read-day";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function DayPrices({ periods }: { periods: DayPeriod[] }): Promise<ReactNode> {
  if (periods.every((period) => !period.result?.direction && period.dayAheadCents === null)) return null;
  const t = await getT();
  const marginal = (direction: Direction): (number | null)[] =>
    periods.map(({ result }) => (result?.direction === direction ? result.marginalPriceCents : null));
  return (
    <Card title={t(m.prices)}>
      <SeriesChart
        label={t(m.prices)}
        height={190}
        scale={PRICE}
        categories={periods.map((period) => formatPeriodNumber(period.periodStart))}
        series={[
          { label: `▲ ${t(m.marginalUp)}`, colour: "up", mark: "bars", values: marginal("up") },
          { label: `▼ ${t(m.marginalDown)}`, colour: "down", mark: "bars", values: marginal("down") },
          {
            label: t(m.dayAhead),
            colour: "muted",
            mark: "dashed",
            values: periods.map((period) => period.dayAheadCents),
          },
        ]}
      />
    </Card>
  );
}
