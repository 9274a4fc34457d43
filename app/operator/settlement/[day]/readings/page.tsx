import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { m } from "@/components/settlement/messages";
import { ReadingsTable } from "@/components/settlement/readings-table";
import { UnitDayForm } from "@/components/settlement/unit-day-form";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { formatDay } from "@/lib/i18n/format";
import { isMarketDay } from "@/lib/market/periods";
import { listUnits } from "@/lib/register/list-register";
import { settlementDayHref } from "@/lib/routes";
import { labels } from "@/lib/settlement/labels";
import { listUnitReadings, readUnitDay } from "@/lib/settlement/read-readings";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.readings);

export default async function Readings(input: PageInput<{ day: string }>): Promise<ReactNode> {
  const [t, actor, query, { day }] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), input.params]);
  if (!isMarketDay(day)) notFound();
  const [path, title] = [`${settlementDayHref(day)}/readings`, t(m.readingsTitle, { day: formatDay(day) })];

  if (query.unit !== undefined) {
    const unit = (await listUnits(actor, { unitCode: query.unit }))[0] ?? notFound();
    return (
      <Page title={`${unit.code} · ${formatDay(day)}`} description={t(m.entryHint)} back={{ href: path, label: title }}>
        <Card title={unit.name}>
          <UnitDayForm unit={unit} periods={await readUnitDay(actor, unit.code, day)} />
        </Card>
      </Page>
    );
  }

  const page = pageIn(query);
  const { rows, more } = pageOf(await listUnitReadings(actor, day, { search: query.q, window: pageWindow(page) }));
  return (
    <Page
      title={title}
      back={{ href: settlementDayHref(day), label: t(m.dayTitle, { day: formatDay(day) }) }}
      actions={
        <>
          <LinkButton href="/operator/imports/readings">{t(m.uploadReadings)}</LinkButton>
          <LinkButton href="/operator/imports/tertiary">{t(m.uploadTertiary)}</LinkButton>
        </>
      }
    >
      <Card
        flush
        title={t(labels.units)}
        description={t(m.chooseUnit)}
        actions={
          <>
            <QuerySearch label={t(m.searchUnits)} />
            <ExportLinks name="readings" label={t(m.readings)} query={{ day }} />
            <ExportLinks name="tertiary" label={t(m.tertiary)} query={{ day }} />
          </>
        }
      >
        <ReadingsTable rows={rows} path={path} />
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
