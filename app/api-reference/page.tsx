import type { ReactNode } from "react";
import { Basics, Errors } from "@/components/api-reference/basics";
import { m } from "@/components/api-reference/messages";
import { Operation } from "@/components/api-reference/operation";
import { LinkButton, buttonClass } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { API_ROOT } from "@/lib/api/endpoint";
import { referenceOf } from "@/lib/api/reference";
import { PERIOD_MS } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { config } from "@/lib/runtime/config";
import { getT, pageNow, titled } from "@/lib/web/page";

export const generateMetadata = titled(m.title);

export default async function ApiReference(): Promise<ReactNode> {
  const [t, now, history] = await Promise.all([getT(), pageNow(), parameterHistory()]);
  const origin = config().publicUrl ?? "";
  const actions = (
    <>
      <a href={`${API_ROOT}/openapi.json`} className={buttonClass()}>
        openapi.json
      </a>
      <LinkButton href="/account/tokens" variant="primary" prefetch={false}>
        {t(m.tokens)}
      </LinkButton>
    </>
  );
  return (
    <Page title={t(m.title)} description={t(m.about)} actions={actions}>
      <Basics t={t} origin={origin} periodStart={nextDeadline(history, now, "gateAt").periodStart + PERIOD_MS} />
      {referenceOf(t.locale, origin).map(([group, entries]) => (
        <Card flush key={group} title={group}>
          {entries.map((entry) => (
            <Operation key={entry.id} t={t} entry={entry} />
          ))}
        </Card>
      ))}
      <Errors t={t} />
    </Page>
  );
}
