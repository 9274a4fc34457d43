import type { ReactNode } from "react";
import { HistoryButton } from "@/components/audit/history-button";
import { m } from "@/components/parameters/messages";
import { ParameterChanges } from "@/components/parameters/parameter-changes";
import { ParametersForm } from "@/components/parameters/parameters-form";
import { ParametersTable } from "@/components/parameters/parameters-table";
import { DialogButton } from "@/components/ui/dialog";
import { Card, Page } from "@/components/ui/layout";
import { parametersFor } from "@/lib/market/parameters";
import { nextDeadline } from "@/lib/market/schedule";
import { listParameterSets } from "@/lib/operations/parameter-history";
import { isOperator } from "@/lib/verbs/actor";
import { getT, pageNow, titled } from "@/lib/web/page";
import { currentActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function MarketParameters(): Promise<ReactNode> {
  const [t, actor, now, sets] = await Promise.all([getT(), currentActor(), pageNow(), listParameterSets()]);
  const operator = isOperator(actor);
  const firstOpen = nextDeadline(sets, now, "gateAt").periodStart;
  return (
    <Page
      narrow
      title={t(m.title)}
      description={t(m.description)}
      actions={
        operator && (
          <DialogButton wide variant="primary" label={t(m.change)} title={t(m.change)}>
            <ParametersForm from={firstOpen} parameters={parametersFor(sets, firstOpen)} />
          </DialogButton>
        )
      }
    >
      <Card flush>
        <ParametersTable history={sets} firstOpen={firstOpen} />
      </Card>
      <Card flush title={t(m.changes)} actions={operator && <HistoryButton subject="parameters" name={t(m.title)} />}>
        <ParameterChanges sets={sets} editableFrom={operator ? firstOpen : Infinity} />
      </Card>
    </Page>
  );
}
