import type { ReactNode } from "react";
import { AssignButton } from "@/components/exceptional/assign-button";
import { ExceptionalTable } from "@/components/exceptional/exceptional-table";
import { m } from "@/components/exceptional/messages";
import { ExportLinks } from "@/components/files/export-links";
import { Card, Page } from "@/components/ui/layout";
import { Pager, Tabs } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { PERIOD_MS, periodAt } from "@/lib/market/periods";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function ExceptionalAssignments(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), pageNow()]);
  const [owed, page] = [query.show === "owed", pageIn(query)];
  const { rows, more } = pageOf(await listExceptional(actor, { owed, window: pageWindow(page) }));
  const tabs = [
    { href: "/operator/exceptional", label: t(m.all), current: !owed },
    { href: "/operator/exceptional?show=owed", label: t(m.owed), current: owed },
  ];
  return (
    <Page
      title={t(m.title)}
      description={t(m.description)}
      actions={<AssignButton primary defaults={{ periodStart: periodAt(now) + PERIOD_MS }} />}
    >
      <Tabs label={t(m.justification)} tabs={tabs} />
      <Card flush actions={<ExportLinks name="exceptional-assignments" query={{ show: query.show }} />}>
        <ExceptionalTable rows={rows} operator />
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
