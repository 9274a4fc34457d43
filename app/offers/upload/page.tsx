import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { fileKindHints, m } from "@/components/files/messages";
import { TemplateCard } from "@/components/files/template-card";
import { UploadFlow } from "@/components/files/upload";
import { Card, Page } from "@/components/ui/layout";
import { addDays, dayOf } from "@/lib/market/periods";
import { TRADER } from "@/lib/verbs/actor";
import { getT, pageNow, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.uploadOffers);

export default async function UploadOffers(): Promise<ReactNode> {
  const [actor, t, today] = [await requireActor(TRADER), await getT(), dayOf(await pageNow())];
  return (
    <Page title={t(m.uploadOffers)} description={t(fileKindHints.offers)}>
      <UploadFlow kind="offers">
        <TemplateCard actor={actor} kind="offers" />
        <Card title={t(m.current)} description={t(m.currentHint)}>
          <div className="flex flex-wrap gap-x-8 gap-y-2">
            <ExportLinks name="offers" query={{ day: today, open: 1 }} label={t(m.today)} />
            <ExportLinks name="offers" query={{ day: addDays(today, 1), open: 1 }} label={t(m.tomorrow)} />
          </div>
        </Card>
      </UploadFlow>
    </Page>
  );
}
