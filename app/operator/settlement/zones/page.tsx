import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { m } from "@/components/settlement/messages";
import { PlacementsTable } from "@/components/settlement/placements-table";
import { SectionTabs } from "@/components/settlement/section-tabs";
import { ZonesCard } from "@/components/settlement/zones-card";
import { Card, Page } from "@/components/ui/layout";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { codeChoices } from "@/lib/register/code-choices";
import { listUnits } from "@/lib/register/list-register";
import { labels } from "@/lib/settlement/labels";
import { listZones } from "@/lib/settlement/zones";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.zonesAndSubjects);

export default async function ZonesAndSubjects(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const page = pageIn(query);
  const [zones, choices, { rows, more }] = await Promise.all([
    listZones(actor),
    codeChoices(actor, "participants"),
    listUnits(actor, { search: query.q, kinds: ["generation", "pumping", "demand"], window: pageWindow(page) }).then(
      pageOf,
    ),
  ]);
  return (
    <Page title={t(m.settlement)} description={t(m.about)}>
      <SectionTabs current="zones" />
      <ZonesCard zones={zones} choices={choices} />
      <Card
        flush
        title={t(labels.units)}
        description={t(m.unitsHint)}
        actions={
          <>
            <QuerySearch label={t(m.searchUnits)} />
            <ExportLinks name="units" />
          </>
        }
      >
        <PlacementsTable units={rows} zones={zones.map((zone) => zone.zone)} choices={choices} />
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
