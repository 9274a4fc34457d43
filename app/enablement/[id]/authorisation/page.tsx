import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { Authorisation } from "@/components/enablement/authorisation";
import { m } from "@/components/enablement/messages";
import { Page } from "@/components/ui/layout";
import { PrintButton } from "@/components/ui/navigation";
import { applicationNumber } from "@/lib/enablement/numbers";
import { readApplication } from "@/lib/enablement/read-application";
import { OWNER_OR_OPERATOR } from "@/lib/enablement/write-message";
import { applicationHref, reviewHref } from "@/lib/routes";
import { isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, idIn, orNotFound, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.authorisation);

export default async function AuthorisationPage({ params }: PageInput<{ id: string }>): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OWNER_OR_OPERATOR)]);
  const id = idIn((await params).id);
  const view = await orNotFound(readApplication(actor, id));
  return (
    <Page
      narrow
      title={`${t(m.authorisation)} ${applicationNumber(id)}`}
      back={{ href: (isOperator(actor) ? reviewHref : applicationHref)(id), label: t(m.application) }}
      actions={<PrintButton />}
    >
      <Authorisation view={view} enablement={view.enablement ?? notFound()} />
    </Page>
  );
}
