import type { ReactNode } from "react";
import { words } from "@/components/accounts/messages";
import { NewToken } from "@/components/accounts/new-token";
import { TokenTable } from "@/components/accounts/token-table";
import { LinkButton } from "@/components/ui/button";
import { Card, Page } from "@/components/ui/layout";
import { scopeNames, scopesFor } from "@/lib/accounts/scopes";
import { listTokens } from "@/lib/accounts/tokens";
import { defineMessages } from "@/lib/i18n/text";
import { isDemo } from "@/lib/runtime/market-mode";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { getT, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const m = defineMessages({
  about: [
    "Un token deja que un programa actúe en su nombre, dentro de sus perfiles y de los permisos que usted le dé.",
    "A token lets a program act as you, within your roles and the scopes that you give it.",
  ],
  reference: ["Referencia de la API", "API reference"],
  realTime: [
    "Estas fechas son reales: el reloj de demostración no hace caducar un token.",
    "These dates are real ones: the demo clock does not expire a token.",
  ],
});

export const generateMetadata = titled(words.tokens);

export default async function Tokens(): Promise<ReactNode> {
  const [t, actor, demo] = await Promise.all([getT(), requireActor(SIGNED_IN), isDemo()]);
  const actions = (
    <>
      <LinkButton href="/api-reference">{t(m.reference)}</LinkButton>
      <NewToken scopes={scopesFor(actor).map((scope) => ({ scope, label: t(scopeNames[scope]) }))} />
    </>
  );
  return (
    <Page title={t(words.tokens)} description={t(m.about)} actions={actions}>
      <Card flush>
        <TokenTable tokens={await listTokens(actor)} />
      </Card>
      {demo && <p className="text-xs text-muted">{t(m.realTime)}</p>}
    </Page>
  );
}
