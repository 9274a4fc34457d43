import type { ReactNode } from "react";
import { AccountsPage } from "@/components/accounts/accounts-page";
import { DecidedRequests } from "@/components/accounts/decided-requests";
import { Deliveries } from "@/components/accounts/delivery";
import { words } from "@/components/accounts/messages";
import { m } from "@/components/accounts/operator-messages";
import { RequestCard } from "@/components/accounts/request-card";
import { Card, Empty } from "@/components/ui/layout";
import { decidedRequests, pendingRequests } from "@/lib/accounts/read-access-requests";
import { OPERATOR } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(words.accounts);

export default async function AccessRequests(): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OPERATOR)]);
  const [pending, decided] = await Promise.all([pendingRequests(actor), decidedRequests(actor)]);
  return (
    <AccountsPage tab="requests">
      <Deliveries>
        {pending.map((request) => (
          <RequestCard key={request.id} request={request} />
        ))}
      </Deliveries>
      {pending.length === 0 && (
        <Card flush>
          <Empty title={t(m.none)}>{t(m.noneHint)}</Empty>
        </Card>
      )}
      <DecidedRequests requests={decided} />
    </AccountsPage>
  );
}
