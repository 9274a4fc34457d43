import type { ReactNode } from "react";
import { m } from "@/components/accounts/messages";
import { OneClickSignIn, SignInForm } from "@/components/accounts/sign-in-form";
import { Card, Page } from "@/components/ui/layout";
import { DEMO_PASSWORD, demoPeople } from "@/lib/demo/people";
import { roleNames } from "@/lib/verbs/actor";
import { type PageInput, getT, queryOf, titled } from "@/lib/web/page";

export const generateMetadata = titled(m.signIn);

export default async function SignIn(input: PageInput): Promise<ReactNode> {
  const [t, query, people] = await Promise.all([getT(), queryOf(input), demoPeople()]);
  // Only an address inside the portal.
  const next = query.next && /^\/(?![/\\])\S*$/.test(query.next) ? query.next : "/";
  return (
    <Page narrow title={t(m.signIn)}>
      <div className="grid items-start gap-4 md:grid-cols-2">
        <Card>
          <SignInForm next={next} />
        </Card>
        {people.length > 0 && (
          <Card title={t(m.demo)} description={t(m.demoHint)}>
            {people.map(({ email, role, company }) => (
              <OneClickSignIn key={email} email={email} password={DEMO_PASSWORD} next={next}>
                {[t(roleNames[role]), company].filter(Boolean).join(" · ")}
              </OneClickSignIn>
            ))}
          </Card>
        )}
      </div>
    </Page>
  );
}
