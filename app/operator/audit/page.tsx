import type { ReactNode } from "react";
import { AuditTable } from "@/components/audit/audit-table";
import { m } from "@/components/audit/messages";
import { ExportLinks } from "@/components/files/export-links";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { DayPicker, Pager, QuerySearch, QuerySelect } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { searchAudit } from "@/lib/audit/read-audit";
import { dayOf, isMarketDay, spanOfDay } from "@/lib/market/periods";
import { withQuery } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function AuditLog(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), pageNow()]);
  const day = isMarketDay(query.day) ? query.day : undefined;
  const [page, byPeople] = [pageIn(query), query.by === "people"];
  const { rows, more } = pageOf(
    await searchAudit(actor, {
      search: query.q,
      span: day === undefined ? undefined : spanOfDay(day),
      byPeople,
      window: pageWindow(page),
    }),
  );
  const authors = [
    { value: "", label: t(m.anyone) },
    { value: "people", label: t(m.people) },
  ];
  const toggleDay = withQuery("/operator/audit", { q: query.q, by: query.by, day: day ? null : dayOf(now) });
  return (
    <Page title={t(m.title)} description={t(m.description)}>
      <div className="flex flex-wrap items-center gap-2">
        <QuerySearch label={t(m.search)} />
        <QuerySelect name="by" label={t(m.who)} value={byPeople ? "people" : ""} options={authors} />
        {day && <DayPicker day={day} />}
        <LinkButton href={toggleDay}>{t(day ? m.anyDay : m.oneDay)}</LinkButton>
      </div>
      <Card flush actions={<ExportLinks name="audit" query={{ q: query.q, by: query.by, day }} />}>
        <AuditTable entries={rows} />
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
