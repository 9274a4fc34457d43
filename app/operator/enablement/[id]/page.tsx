import type { ReactNode } from "react";
import { writeToApplicationAction } from "@/app/enablement/actions";
import { applicationHeading } from "@/components/enablement/application-heading";
import { ApplicationStatus } from "@/components/enablement/application-status";
import { m } from "@/components/enablement/messages";
import { Review } from "@/components/enablement/review/review";
import { NoticesTable } from "@/components/enablement/tables";
import { Thread } from "@/components/enablement/thread";
import { Card, Page } from "@/components/ui/layout";
import { listStaff, readApplication } from "@/lib/enablement/read-application";
import { listNotices } from "@/lib/enablement/read-notices";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, idIn, orNotFound, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.application);

export default async function ReviewPage({ params }: PageInput<{ id: string }>): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OPERATOR)]);
  const view = await orNotFound(readApplication(actor, idIn((await params).id)));
  const { id, unitCode, submission } = view.application;
  const [staff, notices] = await Promise.all([listStaff(actor), listNotices(actor, { unitCode })]);
  return (
    <Page {...applicationHeading(t, view)} back={{ href: "/operator/enablement", label: t(m.applications) }}>
      <ApplicationStatus view={view} />
      {notices.length > 0 && (
        <Card flush title={t(m.notices)}>
          <NoticesTable rows={notices} operator />
        </Card>
      )}
      <Review
        key={`${id} ${submission}`}
        view={view}
        staff={staff}
        below={<Thread id={id} events={view.events} write={writeToApplicationAction} />}
      />
    </Page>
  );
}
