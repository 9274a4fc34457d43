import type { ReactNode } from "react";
import { m as shared } from "@/components/enablement/messages";
import { OperatorFrame } from "@/components/enablement/operator-frame";
import { ApplicationsTable } from "@/components/enablement/tables";
import { ExportLinks } from "@/components/files/export-links";
import { Card, Empty } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch, QuerySelect } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { listLabels } from "@/lib/enablement/labels";
import { filterIn, listApplications } from "@/lib/enablement/list-applications";
import { listStaff } from "@/lib/enablement/read-application";
import { defineMessages } from "@/lib/i18n/text";
import { APPLICATION_STATES, applicationStateNames } from "@/lib/market/enablement/workflow";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({
  order: [
    "Primero las que esperan decisión, de más antigua a más reciente.",
    "Those awaiting a decision come first, oldest on top.",
  ],
  anyState: ["Todos los estados", "Every state"],
  anyone: ["Cualquier responsable", "Any assignee"],
  none: ["No hay solicitudes", "There are no applications"],
  noneHelp: [
    "Aparecen aquí cuando un titular las envía. Los borradores solo los ve su empresa.",
    "They appear here when an owner sends them. Only its own company sees a draft.",
  ],
});

export const generateMetadata = titled(shared.title);

export default async function QueuePage(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const page = pageIn(query);
  const { rows, more } = pageOf(await listApplications(actor, { ...filterIn(query), window: pageWindow(page) }));
  const states = APPLICATION_STATES.filter((state) => state !== "draft").map((value) => ({
    value,
    label: t(applicationStateNames[value]),
  }));
  const staff = (await listStaff(actor)).map(({ id, name }) => ({ value: String(id), label: name }));
  const filters = (
    <>
      <QuerySearch label={t(common.search)} />
      <QuerySelect
        name="state"
        label={t(common.state)}
        value={query.state ?? ""}
        options={[{ value: "", label: t(m.anyState) }, ...states]}
      />
      <QuerySelect
        name="assignee"
        label={t(listLabels.assignee)}
        value={query.assignee ?? ""}
        options={[{ value: "", label: t(m.anyone) }, { value: "none", label: t(shared.nobody) }, ...staff]}
      />
      <ExportLinks name="applications" query={query} />
    </>
  );
  return (
    <OperatorFrame tab="applications">
      <Card flush title={t(shared.applications)} description={t(m.order)} actions={filters}>
        {rows.length > 0 ? (
          <ApplicationsTable rows={rows} operator />
        ) : (
          <Empty title={t(m.none)}>{t(m.noneHelp)}</Empty>
        )}
        <Pager page={page} more={more} />
      </Card>
    </OperatorFrame>
  );
}
