import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { HistoryCharts, HistoryStats } from "@/components/history/history-charts";
import { HistoryDays } from "@/components/history/history-days";
import { HistoryUnits } from "@/components/history/history-units";
import { m } from "@/components/history/messages";
import { RangePicker } from "@/components/history/range-picker";
import { Alert } from "@/components/ui/alert";
import { Card, Empty, Page } from "@/components/ui/layout";
import { MOST_DAYS, rangeIn } from "@/lib/history/range";
import { readHistory } from "@/lib/history/read-history";
import { dayOf } from "@/lib/market/periods";
import { type PageInput, getT, pageNow, queryOf, titled } from "@/lib/web/page";

export const generateMetadata = titled(m.history);

export default async function HistoryPage(input: PageInput): Promise<ReactNode> {
  const [t, now, query] = await Promise.all([getT(), pageNow(), queryOf(input)]);
  const { shortened, ...range } = rangeIn(query, dayOf(now));
  const history = await readHistory(range, now);
  const { results } = history;
  return (
    <Page title={t(m.history)} description={t(m.hint)} actions={<RangePicker range={range} today={dayOf(now)} />}>
      {shortened && <Alert>{t(m.shortened, { count: MOST_DAYS })}</Alert>}
      {results.length === 0 ? (
        <Card flush>
          <Empty title={t(m.nothing)} />
        </Card>
      ) : (
        <>
          <HistoryStats results={results} />
          <HistoryCharts results={results} />
          <Card flush title={t(m.byDay)} actions={<ExportLinks name="history" query={range} label={t(m.byPeriod)} />}>
            <HistoryDays results={results} />
          </Card>
          <HistoryUnits history={history} range={range} query={query} />
        </>
      )}
    </Page>
  );
}
