import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { exportWords } from "@/components/files/export-words";
import { fileKindNames } from "@/components/files/messages";
import { HoursTable } from "@/components/operator/hours-table";
import { m } from "@/components/operator/messages";
import { WorkerAlert, WorkerBadge } from "@/components/operator/worker-state";
import { type Series, SeriesChart } from "@/components/ui/charts/series-chart";
import { Card, Page } from "@/components/ui/layout";
import { DayPicker } from "@/components/ui/navigation";
import { formatPeriodNumber, longDayText } from "@/lib/i18n/format";
import { spanOfDay } from "@/lib/market/periods";
import { ENERGY } from "@/lib/market/quantities";
import { DIRECTIONS, directionNames, signed } from "@/lib/market/terms";
import { readHours } from "@/lib/operations/read-hours";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, dayIn, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { workerHealth } from "@/lib/worker/health";

export const generateMetadata = titled(m.title);

export default async function Hours(input: PageInput): Promise<ReactNode> {
  const [t, actor, day, now] = await Promise.all([
    getT(),
    requireActor(OPERATOR),
    queryOf(input).then(dayIn),
    pageNow(),
  ]);
  const [hours, health] = await Promise.all([readHours(actor, spanOfDay(day), now), workerHealth()]);
  const series = DIRECTIONS.map((direction): Series => ({
    label: t(directionNames[direction]),
    colour: direction,
    mark: "bars",
    values: hours.map(({ need }) => (need.direction === direction ? signed(direction, need.requirementTenths) : null)),
  }));
  return (
    <Page
      title={t(m.title)}
      description={t(longDayText(day))}
      actions={
        <>
          <WorkerBadge health={health} />
          <DayPicker day={day} />
        </>
      }
    >
      <WorkerAlert health={health} />
      {hours.some(({ need }) => need.direction) && (
        <Card
          title={t(m.chart)}
          actions={
            <>
              {" "}
              <ExportLinks name="forecasts" query={{ day }} label={t(fileKindNames.forecasts)} />
              <ExportLinks name="requirements" query={{ day }} label={t(exportWords.entered)} />
            </>
          }
        >
          <SeriesChart
            label={t(m.chart)}
            height={150}
            scale={ENERGY}
            series={series}
            categories={hours.map((hour) => formatPeriodNumber(hour.periodStart))}
          />
        </Card>
      )}
      <Card flush title={t(m.periods)}>
        <HoursTable label={t(m.periods)} hours={hours} />
      </Card>
    </Page>
  );
}
