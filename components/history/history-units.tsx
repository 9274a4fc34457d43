import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { Figure } from "@/components/ui/figure";
import { Card, Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { type DayRange, MOST_DAYS_IN_DETAIL, daysIn } from "@/lib/history/range";
import { type History, readUnitTotals } from "@/lib/history/read-history";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { namesPublicAt } from "@/lib/market/disclosure";
import { ENERGY } from "@/lib/market/quantities";
import { type Query, getT, pageIn } from "@/lib/web/page";
import { m } from "./messages";

/** RESULT-2: each unit's assignments in the periods that are three months old. */
export async function HistoryUnits({
  history,
  range,
  query,
}: {
  history: History;
  range: DayRange;
  query: Query;
}): Promise<ReactNode> {
  const t = await getT();
  const [first, last] = [history.results.find((result) => result.direction), history.disclosed.at(-1)];
  if (!first) return null;
  if (!last) {
    return (
      <Card flush title={t(m.byUnit)}>
        <Empty title={t(m.private)}>
          {t(m.privateHint, { time: formatDateTime(namesPublicAt(first.periodStart)) })}
        </Empty>
      </Card>
    );
  }
  const page = pageIn(query);
  const { rows, more } = pageOf(await readUnitTotals(history, { search: query.q, window: pageWindow(page) }));
  return (
    <Card
      flush
      title={t(m.byUnit)}
      description={t(m.disclosedUntil, { period: formatDayPeriod(last.periodStart) })}
      actions={
        <>
          <ExportLinks name="history-units" query={{ ...range, q: query.q }} label={t(m.totals)} />
          {daysIn(range) <= MOST_DAYS_IN_DETAIL && (
            <ExportLinks name="history-assignments" query={{ ...range }} label={t(m.byPeriod)} />
          )}
          <QuerySearch label={t(m.findUnit)} />
        </>
      }
    >
      {rows.length === 0 ? (
        <Empty title={t(m.noUnits)} />
      ) : (
        <Table label={t(m.byUnit)}>
          <thead>
            <tr>
              <th>{t(common.unit)}</th>
              <th>{t(common.participant)}</th>
              <th className="num">{t(m.periodsWon)}</th>
              <th className="num">{t(m.upMWh)}</th>
              <th className="num">{t(m.downMWh)}</th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={`${row.unitCode} ${row.participantCode}`}>
                <th scope="row">{row.unitCode}</th>
                <td>{row.participantCode}</td>
                <td className="num">{row.periods}</td>
                <td className="num">
                  <Figure value={row.upTenths} scale={ENERGY} />
                </td>
                <td className="num">
                  <Figure value={row.downTenths} scale={ENERGY} />
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager page={page} more={more} />
    </Card>
  );
}
