import type { ReactNode } from "react";
import { ExceptionalCard } from "@/components/exceptional/exceptional-card";
import { ExportLinks, XmlLink } from "@/components/files/export-links";
import { exportWords } from "@/components/files/export-words";
import { DayPrices } from "@/components/results/day-prices";
import { m } from "@/components/results/messages";
import { PeriodsTable } from "@/components/results/periods-table";
import { UnitDayTable } from "@/components/results/unit-day-table";
import { UnitsTable } from "@/components/results/units-table";
import { Card, Page } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { DayPicker, QuerySelect } from "@/components/ui/navigation";
import { longDayText } from "@/lib/i18n/format";
import { spanOfDay } from "@/lib/market/periods";
import { readDayAssignments, readDayPeriods, readUnitResults, readUnitsInResults } from "@/lib/results/read-day";
import { PARTICIPANT, may } from "@/lib/verbs/actor";
import { type PageInput, dayIn, getT, queryOf, titled } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export const generateMetadata = titled(m.results);

export default async function DayResults(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), currentActor(), queryOf(input)]);
  const day = await dayIn(query);
  const [periods, assignments] = await Promise.all([readDayPeriods(day), readDayAssignments(actor, day)]);
  const resultIds = periods.flatMap((period) => period.result?.id ?? []);
  const units = await readUnitsInResults(actor, resultIds);
  const unit = units.find((code) => code === query.unit);
  const own = may(actor, PARTICIPANT)
    ? assignments.filter((each) => each.participantCode === actor.participantCode)
    : null;
  const options = [{ value: "", label: t(m.allUnits) }, ...units.map((code) => ({ value: code, label: code }))];

  return (
    <Page
      title={t(m.results)}
      description={t(longDayText(day))}
      actions={
        <>
          {units.length > 0 && <QuerySelect name="unit" label={t(common.unit)} value={unit ?? ""} options={options} />}
          <DayPicker day={day} />
        </>
      }
    >
      <DayPrices periods={periods} />
      <ExceptionalCard actor={actor} span={spanOfDay(day)} unit={unit} />
      {unit ? (
        <Card
          flush
          title={unit}
          description={t(m.lostByHint)}
          actions={<ExportLinks name="result-blocks" query={{ day, unit }} />}
        >
          <UnitDayTable periods={periods} parts={await readUnitResults(actor, unit, resultIds)} />
        </Card>
      ) : (
        <>
          <Card flush title={t(m.byPeriod)} actions={<ExportLinks name="results" query={{ day }} />}>
            <PeriodsTable periods={periods} own={own} />
          </Card>
          {actor.userId !== null && (
            <Card
              flush
              title={t(m.byUnit)}
              actions={
                <>
                  {own && <XmlLink name="allocation-result" query={{ day }} label={t(exportWords.allocation)} />}
                  <ExportLinks name="assignments" query={{ day }} />
                </>
              }
            >
              <UnitsTable day={day} assignments={assignments} />
            </Card>
          )}
        </>
      )}
    </Page>
  );
}
