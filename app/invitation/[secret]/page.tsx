import type { ReactNode } from "react";
import { InvitationForm } from "@/components/accounts/link-forms";
import { words } from "@/components/accounts/messages";
import { RoleBadges } from "@/components/accounts/role-badges";
import { SmallPage } from "@/components/accounts/small-page";
import { Alert } from "@/components/ui/alert";
import { Facts } from "@/components/ui/layout";
import { deadLink } from "@/lib/accounts/deliver-link";
import { readInvitation } from "@/lib/accounts/invitations";
import { defineMessages } from "@/lib/i18n/text";
import { roleNames } from "@/lib/verbs/actor";
import { type PageInput, getT, titled } from "@/lib/web/page";

const m = defineMessages({
  title: ["Aceptar la invitación", "Accept your invitation"],
  again: [
    "Si ya creó su cuenta, inicie sesión. Si no, pida otro enlace a quien le invitó.",
    "If you have made your account, sign in. If not, ask whoever invited you for another link.",
  ],
});

export const generateMetadata = titled(m.title);

export default async function Invitation({ params }: PageInput<{ secret: string }>): Promise<ReactNode> {
  const { secret } = await params;
  const [t, invitation] = await Promise.all([getT(), readInvitation(secret)]);
  return (
    <SmallPage title={t(m.title)}>
      {invitation ? (
        <>
          <Facts
            items={[
              [t(words.company), invitation.company ?? t(roleNames.operator)],
              [t(words.email), invitation.email],
              [t(words.roles), <RoleBadges key="roles" roles={invitation.roles} />],
            ]}
          />
          <hr />
          <InvitationForm secret={secret} email={invitation.email} name={invitation.name} />
        </>
      ) : (
        <Alert tone="warn" title={t(deadLink)}>
          {t(m.again)}
        </Alert>
      )}
    </SmallPage>
  );
}
