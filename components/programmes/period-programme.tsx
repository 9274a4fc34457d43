import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { Card, Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch, QuerySelect } from "@/components/ui/navigation";
import { UnitLink } from "@/components/units/unit-link";
import { pageOf, pageWindow } from "@/db/paging";
import { formatPeriod } from "@/lib/i18n/format";
import { periodAt, periodByNumber, periodNumber, periodsOfDay, spanOfPeriod, startOfDay } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { type OperatingRow, operatingProgramme } from "@/lib/operations/operating-programme";
import { listUnits } from "@/lib/register/list-register";
import { getT, pageIn, pageNow } from "@/lib/web/page";
import type { ProgrammeViewProps } from "./day-programme";
import { m } from "./messages";
import { PartCells, PartHeadings, type Parts } from "./part-cells";

/** One period's P48, with the three parts of each unit's figure. */
export async function PeriodProgramme({ actor, day, query }: ProgrammeViewProps): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const period = periodByNumber(day, Number(query.period ?? periodNumber(periodAt(now)))) ?? startOfDay(day);
  const sought = query.q ? (await listUnits(actor, { search: query.q })).map((unit) => unit.code) : undefined;
  const moved = (row: OperatingRow): number => Number(row.exceptionalTenths !== 0 || row.marketTenths !== 0);
  const all = (await operatingProgramme(actor, spanOfPeriod(period), sought)).sort((a, b) => moved(b) - moved(a));
  const page = pageIn(query);
  const { rows, more } = pageOf(all.slice(pageWindow(page).offset));
  const total = (part: keyof Parts): number => sum(all.map((row) => row[part] ?? 0));
  const options = periodsOfDay(day).map((start) => ({
    value: String(periodNumber(start)),
    label: formatPeriod(start),
  }));

  return (
    <Card
      flush
      title={t(m.period)}
      description={t(m.movedFirst)}
      actions={
        <>
          <ExportLinks name="operating-programme" query={{ day }} />
          <QuerySelect name="period" label={t(common.period)} value={String(periodNumber(period))} options={options} />
          <QuerySearch label={t(m.findUnit)} />
        </>
      }
    >
      {all.length === 0 ? (
        <Empty title={t(m.noRows)} />
      ) : (
        <Table label={t(m.period)}>
          <thead>
            <tr>
              <th>{t(common.unit)}</th>
              <th>{t(common.participant)}</th>
              <PartHeadings />
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.unitCode}>
                <th scope="row">
                  <UnitLink code={row.unitCode} />
                </th>
                <td>{row.unit.participantCode}</td>
                <PartCells parts={row} />
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={2}>
                {t(common.total)}
              </th>
              <PartCells
                parts={{
                  programmeTenths: total("programmeTenths"),
                  exceptionalTenths: total("exceptionalTenths"),
                  marketTenths: total("marketTenths"),
                  operatingTenths: total("operatingTenths"),
                }}
              />
            </tr>
          </tfoot>
        </Table>
      )}
      <Pager page={page} more={more} />
    </Card>
  );
}
