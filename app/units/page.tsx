import type { ReactNode } from "react";
import { ExceptionalTable } from "@/components/exceptional/exceptional-table";
import { m as exceptional } from "@/components/exceptional/messages";
import { ExportLinks } from "@/components/files/export-links";
import { LimitTable } from "@/components/limits/limit-table";
import { Card, Page } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { m } from "@/components/units/messages";
import { UnitsTable } from "@/components/units/units-table";
import { pageOf, pageWindow } from "@/db/paging";
import { formatDayPeriod } from "@/lib/i18n/format";
import { spanOfPeriod } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { listUnitStates } from "@/lib/operations/list-unit-states";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { PARTICIPANT } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function Units(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(PARTICIPANT), queryOf(input), pageNow()]);
  const page = pageIn(query);
  const { periodStart } = nextDeadline(await parameterHistory(), now, "gateAt");
  const [units, limits, assigned] = await Promise.all([
    listUnitStates(actor, spanOfPeriod(periodStart), { search: query.q, window: pageWindow(page) }).then(pageOf),
    listSecurityLimits(actor, { standingAt: now }),
    listExceptional(actor, { window: pageWindow(1) }),
  ]);
  return (
    <Page
      title={t(m.title)}
      description={t(m.description, { period: formatDayPeriod(periodStart) })}
      actions={
        <>
          <ExportLinks name="units" />
          <QuerySearch label={t(common.search)} />
        </>
      }
    >
      <Card flush>
        <UnitsTable rows={units.rows} />
        <Pager page={page} more={units.more} />
      </Card>
      <Card flush title={t(m.standingLimits)}>
        <LimitTable rows={limits} operator={false} />
      </Card>
      {assigned.length > 0 && (
        <Card flush title={t(exceptional.assignments)}>
          <ExceptionalTable rows={assigned} operator={false} />
        </Card>
      )}
    </Page>
  );
}
