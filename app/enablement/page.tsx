import type { ReactNode } from "react";
import { m as shared } from "@/components/enablement/messages";
import { NewUnitButton, StartButton } from "@/components/enablement/owner-actions";
import { StandingsTable } from "@/components/enablement/standings-table";
import { ApplicationsTable, NoticesTable } from "@/components/enablement/tables";
import { WhatYouNeed } from "@/components/enablement/what-you-need";
import { ExportLinks } from "@/components/files/export-links";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { listApplications } from "@/lib/enablement/list-applications";
import { type UnitStanding, listStandings } from "@/lib/enablement/list-standings";
import { listNotices } from "@/lib/enablement/read-notices";
import { holdsEnablement } from "@/lib/enablement/standing";
import { defineMessages } from "@/lib/i18n/text";
import { applicationHref } from "@/lib/routes";
import { OWNER } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({
  description: [
    "Una unidad solo puede ofertar con la autorización expresa del operador del sistema.",
    "A unit can offer only with the system operator's express authorisation.",
  ],
  units: ["Sus unidades", "Your units"],
  open: ["Ver solicitud", "See application"],
  apply: ["Solicitar habilitación", "Apply"],
  update: ["Actualizar datos", "Update data"],
});

export const generateMetadata = titled(shared.title);

export default async function EnablementPage(): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OWNER)]);
  const [standings, applications, notices] = await Promise.all([
    listStandings(actor),
    listApplications(actor),
    listNotices(actor),
  ]);
  const action = (row: UnitStanding): ReactNode =>
    row.openId === null ? (
      <StartButton unitCode={row.unit.code}>{t(holdsEnablement(row) ? m.update : m.apply)}</StartButton>
    ) : (
      <LinkButton small href={applicationHref(row.openId)}>
        {t(m.open)}
      </LinkButton>
    );
  return (
    <Page title={t(shared.title)} description={t(m.description)} actions={<NewUnitButton />}>
      {notices.length > 0 && (
        <Card flush title={t(shared.notices)} actions={<ExportLinks name="deficiency-notices" />}>
          <NoticesTable rows={notices} />
        </Card>
      )}
      {applications.length > 0 && (
        <Card flush title={t(shared.applications)} actions={<ExportLinks name="applications" />}>
          <ApplicationsTable rows={applications} />
        </Card>
      )}
      {standings.length > 0 && (
        <Card flush title={t(m.units)} actions={<ExportLinks name="enablement-standings" />}>
          <StandingsTable label={t(m.units)} rows={standings} action={action} />
        </Card>
      )}
      {!standings.some(holdsEnablement) && <WhatYouNeed />}
    </Page>
  );
}
