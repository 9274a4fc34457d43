import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { ClaimsTable } from "@/components/claims/claims-table";
import { m } from "@/components/claims/messages";
import { ExportLinks } from "@/components/files/export-links";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card, Empty, Page } from "@/components/ui/layout";
import { Pager, Tabs } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { claimQueue, listClaims } from "@/lib/claims/read-claims";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.claims);

export default async function Claims(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input)]);
  const [open, page, operator] = [query.show !== "closed", pageIn(query), isOperator(actor)];
  const window = pageWindow(page);
  const queue = await claimQueue(actor);
  const { rows: claims, more } = pageOf(
    open ? queue.slice(window.offset) : await listClaims(actor, { open, ...window }),
  );
  return (
    <Page
      title={t(m.claims)}
      description={t(operator ? m.queueHint : m.listHint)}
      actions={
        <>
          <ExportLinks name="claims" />
          <LinkButton href="/claims/new" variant="primary">
            <Plus />
            {t(operator ? m.openAnomaly : m.newClaim)}
          </LinkButton>
        </>
      }
    >
      <Tabs
        label={t(m.claims)}
        tabs={[
          {
            href: "/claims",
            current: open,
            label: (
              <>
                {t(m.open)} <Badge>{queue.length}</Badge>
              </>
            ),
          },
          { href: "/claims?show=closed", current: !open, label: t(m.closed) },
        ]}
      />
      <Card flush>
        {claims.length === 0 ? (
          <Empty title={t(open ? m.noneOpen : m.noneClosed)} />
        ) : (
          <ClaimsTable claims={claims} open={open} operator={operator} />
        )}
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
