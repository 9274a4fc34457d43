import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { LimitForm } from "@/components/limits/limit-form";
import { LimitTable } from "@/components/limits/limit-table";
import { m } from "@/components/limits/messages";
import { DatedTabs } from "@/components/outages/dated-cells";
import { DialogButton } from "@/components/ui/dialog";
import { Card, Page } from "@/components/ui/layout";
import { Pager } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { spanOfPeriod } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { codeChoices } from "@/lib/register/code-choices";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function SecurityLimits(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), pageNow()]);
  const [past, page] = [query.show === "past", pageIn(query)];
  const [limits, units, history] = await Promise.all([
    listSecurityLimits(actor, { ...(past ? { pastAt: now } : { standingAt: now }), window: pageWindow(page) }).then(
      pageOf,
    ),
    codeChoices(actor, "units"),
    parameterHistory(),
  ]);
  return (
    <Page
      title={t(m.title)}
      description={t(m.description)}
      actions={
        <DialogButton wide variant="primary" label={t(m.add)} title={t(m.add)}>
          <LimitForm defaults={spanOfPeriod(nextDeadline(history, now, "resultsAt").periodStart)} choices={units} />
        </DialogButton>
      }
    >
      <DatedTabs path="/operator/limits" past={past} />
      <Card flush actions={<ExportLinks name="security-limits" query={{ show: query.show }} />}>
        <LimitTable rows={limits.rows} operator />
        <Pager page={page} more={limits.more} />
      </Card>
    </Page>
  );
}
