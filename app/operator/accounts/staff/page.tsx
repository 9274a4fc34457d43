import type { ReactNode } from "react";
import { AccountsPage } from "@/components/accounts/accounts-page";
import { words } from "@/components/accounts/messages";
import { m } from "@/components/accounts/operator-messages";
import { TeamPanel } from "@/components/accounts/team-panel";
import { ActionForm } from "@/components/ui/form/action-form";
import { SelectField } from "@/components/ui/form/fields";
import { Card } from "@/components/ui/layout";
import { optionsOf } from "@/components/ui/options";
import { db } from "@/db/client";
import { TWO_STEP_POLICIES } from "@/db/schema/accounts";
import { readTeam } from "@/lib/accounts/read-teams";
import { policyNames, twoStepPolicy } from "@/lib/accounts/two-step-policy";
import { OPERATOR } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";
import { setTwoStepPolicyAction } from "../actions";

export const generateMetadata = titled(m.staff);

export default async function Staff(): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), requireActor(OPERATOR)]);
  const [team, twoStepFor] = await Promise.all([readTeam(actor, null), twoStepPolicy(db())]);
  const options = optionsOf(t, policyNames, TWO_STEP_POLICIES);
  return (
    <AccountsPage tab="staff">
      <TeamPanel actor={actor} team={team} />
      <Card title={t(words.twoStep)}>
        <div className="max-w-lg">
          <ActionForm action={setTwoStepPolicyAction} defaults={{ twoStepFor }}>
            <SelectField name="twoStepFor" label={t(m.policy)} hint={t(m.policyHelp)} options={options} required />
          </ActionForm>
        </div>
      </Card>
    </AccountsPage>
  );
}
