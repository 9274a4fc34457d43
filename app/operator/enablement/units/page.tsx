import type { ReactNode } from "react";
import { m as shared } from "@/components/enablement/messages";
import { OperatorFrame } from "@/components/enablement/operator-frame";
import { StandingsTable } from "@/components/enablement/standings-table";
import { ExportLinks } from "@/components/files/export-links";
import { LinkButton } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { type UnitStanding, listStandings } from "@/lib/enablement/list-standings";
import { holdsEnablement } from "@/lib/enablement/standing";
import { defineMessages } from "@/lib/i18n/text";
import { newNoticeHref } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({
  none: ["No hay unidades que mostrar", "There are no units to show"],
  noneHelp: [
    "Las habilitaciones anteriores al portal se cargan desde Importar.",
    "Enablements granted before the portal are loaded under Imports.",
  ],
});

export const generateMetadata = titled(shared.enabledUnits);

export default async function EnabledUnitsPage(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const page = pageIn(query);
  const { rows, more } = pageOf(await listStandings(actor, { search: query.q, window: pageWindow(page) }));
  const action = (row: UnitStanding): ReactNode =>
    holdsEnablement(row) && (
      <LinkButton small prefetch={false} href={newNoticeHref({ unit: row.unit.code })}>
        {t(shared.serve)}
      </LinkButton>
    );
  const tools = (
    <>
      <QuerySearch label={t(common.search)} />
      <ExportLinks name="enablement-standings" query={query} />
    </>
  );
  return (
    <OperatorFrame tab="units">
      <Card flush title={t(shared.enabledUnits)} actions={tools}>
        {rows.length > 0 ? (
          <StandingsTable label={t(shared.enabledUnits)} rows={rows} action={action} operator />
        ) : (
          <Empty title={t(m.none)}>{t(m.noneHelp)}</Empty>
        )}
        <Pager page={page} more={more} />
      </Card>
    </OperatorFrame>
  );
}
