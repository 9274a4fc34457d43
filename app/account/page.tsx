import type { ReactNode } from "react";
import { words } from "@/components/accounts/messages";
import { PasswordCard } from "@/components/accounts/password-card";
import { RoleBadges } from "@/components/accounts/role-badges";
import { TwoStepCard } from "@/components/accounts/two-step-card";
import { LinkButton } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card, Facts, Page } from "@/components/ui/layout";
import { readOwnAccount } from "@/lib/accounts/own-account";
import { DEMO_PASSWORD, demoPeople } from "@/lib/demo/people";
import { defineMessages } from "@/lib/i18n/text";
import { SIGNED_IN, roleNames } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { currentSession, requireActor } from "@/lib/web/session";
import { renameAction } from "./actions";

const m = defineMessages({
  profile: ["Sus datos", "Your details"],
  rename: ["Cambiar el nombre", "Change the name"],
  notifications: ["Preferencias de avisos", "Notification preferences"],
  demoPassword: ["En la demostración es «{password}».", "In the demo it is “{password}”."],
});

export const generateMetadata = titled(words.myAccount);

export default async function Account(): Promise<ReactNode> {
  const [t, { mustEnrol }] = await Promise.all([getT(), currentSession()]);
  const actor = await requireActor(mustEnrol ? "anyone" : SIGNED_IN);
  const [{ name, email, roles, company, twoStep }, demo] = await Promise.all([readOwnAccount(actor), demoPeople()]);
  const isDemoAccount = demo.some((person) => person.email === email);
  const passwordHint = isDemoAccount ? t(m.demoPassword, { password: DEMO_PASSWORD }) : undefined;
  const elsewhere = (
    <>
      <LinkButton href="/notifications/preferences">{t(m.notifications)}</LinkButton>
      <LinkButton href="/account/tokens">{t(words.tokens)}</LinkButton>
    </>
  );
  const rename = (
    <DialogButton small label={t(m.rename)} title={t(m.rename)}>
      <ActionForm action={renameAction} defaults={{ name }}>
        <TextField name="name" autoComplete="name" label={t(words.fullName)} required />
      </ActionForm>
    </DialogButton>
  );
  return (
    <Page narrow title={t(words.myAccount)} actions={!mustEnrol && elsewhere}>
      <Card title={t(m.profile)} actions={!mustEnrol && rename}>
        <Facts
          items={[
            [t(words.name), name],
            [t(words.email), email],
            [t(words.company), company ? `${company.name} (${company.code})` : t(roleNames.operator)],
            [t(words.roles), <RoleBadges key="roles" roles={roles} />],
          ]}
        />
      </Card>
      <TwoStepCard twoStep={twoStep} passwordHint={passwordHint} />
      {!mustEnrol && <PasswordCard passwordHint={passwordHint} />}
    </Page>
  );
}
