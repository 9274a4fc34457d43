import type { ReactNode } from "react";
import { words } from "@/components/accounts/messages";
import { RequestAccessForm } from "@/components/accounts/request-access-form";
import { Card, Page } from "@/components/ui/layout";
import { defineMessages } from "@/lib/i18n/text";
import { getT, titled } from "@/lib/web/page";

const m = defineMessages({
  about: [
    "Para la primera persona de una empresa. Si la suya ya usa el portal, pida una invitación a su titular.",
    "For a company's first person. If yours already uses the portal, ask its owner for an invitation.",
  ],
  ask: ["Usted indica la empresa y sus datos.", "You name the company and yourself."],
  verify: ["El operador lo verifica y le invita.", "The operator verifies that, and invites you."],
  enable: ["Usted habilita sus unidades y forma su equipo.", "You get your units enabled and add your team."],
});

export const generateMetadata = titled(words.requestAccess);

export default async function RequestAccess(): Promise<ReactNode> {
  const t = await getT();
  return (
    <Page
      narrow
      title={t(words.requestAccess)}
      description={t(m.about)}
      back={{ href: "/sign-in", label: t(words.signIn) }}
    >
      <ol className="grid gap-3 sm:grid-cols-3">
        {[m.ask, m.verify, m.enable].map((step, index) => (
          <li key={step.en} className="flex items-center gap-2.5">
            <span className="grid size-7 shrink-0 place-items-center rounded-full bg-accent-soft font-semibold text-accent">
              {index + 1}
            </span>
            {t(step)}
          </li>
        ))}
      </ol>
      <Card>
        <RequestAccessForm />
      </Card>
    </Page>
  );
}
