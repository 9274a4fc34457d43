import type { ReactNode } from "react";
import { m as shared } from "@/components/enablement/messages";
import { OperatorFrame } from "@/components/enablement/operator-frame";
import { NoticesTable } from "@/components/enablement/tables";
import { ExportLinks } from "@/components/files/export-links";
import { Card, Empty } from "@/components/ui/layout";
import { Pager } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { listNotices } from "@/lib/enablement/read-notices";
import { defineMessages } from "@/lib/i18n/text";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({ none: ["No se ha notificado ninguna deficiencia", "No notice has been served"] });

export const generateMetadata = titled(shared.notices);

export default async function NoticesPage(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const page = pageIn(query);
  const { rows, more } = pageOf(await listNotices(actor, { window: pageWindow(page) }));
  return (
    <OperatorFrame tab="notices">
      <Card flush title={t(shared.notices)} actions={<ExportLinks name="deficiency-notices" />}>
        {rows.length > 0 ? <NoticesTable rows={rows} operator /> : <Empty title={t(m.none)} />}
        <Pager page={page} more={more} />
      </Card>
    </OperatorFrame>
  );
}
