import type { ReactNode } from "react";
import { HistoryButton } from "@/components/audit/history-button";
import { ExportLinks } from "@/components/files/export-links";
import { Badge } from "@/components/ui/badge";
import { SeriesChart } from "@/components/ui/charts/series-chart";
import { DialogButton } from "@/components/ui/dialog";
import { Figure } from "@/components/ui/figure";
import { Card } from "@/components/ui/layout";
import { periodSubject } from "@/lib/audit/record";
import { formatDay, formatPeriod, formatPeriodNumber } from "@/lib/i18n/format";
import { type MarketDay, periodsOfDay } from "@/lib/market/periods";
import { PRICE } from "@/lib/market/quantities";
import { readDayPeriods } from "@/lib/results/read-day";
import { getT } from "@/lib/web/page";
import { PricesForm } from "./day-figures-form";
import { m } from "./messages";

export async function DayAheadPrices({ day }: { day: MarketDay }): Promise<ReactNode> {
  const t = await getT();
  const figures = (await readDayPeriods(day)).map(({ periodStart, dayAheadCents }) => ({
    periodStart,
    value: dayAheadCents,
  }));
  const values = figures.map((figure) => figure.value);
  return (
    <Card
      title={`${t(m.prices)} (${PRICE.unit})`}
      actions={
        <>
          <ExportLinks name="prices" query={{ day }} />
          <HistoryButton subject={periodsOfDay(day).map(periodSubject)} action="prices.load" name={t(m.prices)} />
          <DialogButton wide variant="primary" label={t(m.editPrices)} title={t(m.pricesOf, { day: formatDay(day) })}>
            <PricesForm figures={figures} />
          </DialogButton>
        </>
      }
    >
      {values.some((value) => value !== null) && (
        <SeriesChart
          label={t(m.prices)}
          scale={PRICE}
          categories={periodsOfDay(day).map(formatPeriodNumber)}
          series={[{ label: t(m.prices), colour: "accent", mark: "line", values }]}
        />
      )}
      <dl className="columns-[14rem] gap-x-8">
        {figures.map(({ periodStart, value }) => (
          <div key={periodStart} className="flex break-inside-avoid items-center justify-between border-b py-1.5">
            <dt className="text-muted">{formatPeriod(periodStart)}</dt>
            <dd className="font-medium">
              {value === null ? <Badge tone="warn">{t(m.noPrice)}</Badge> : <Figure value={value} scale={PRICE} />}
            </dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
