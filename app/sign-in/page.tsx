import Link from "next/link";
import type { ReactNode } from "react";
import { DemoSignIn } from "@/components/accounts/demo-sign-in";
import { words } from "@/components/accounts/messages";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { Welcome } from "@/components/accounts/welcome";
import { Alert } from "@/components/ui/alert";
import { signInFailureIn, signInFailures } from "@/lib/accounts/sign-in-failures";
import { DEMO_PASSWORD, demoPeople } from "@/lib/demo/people";
import { defineMessages } from "@/lib/i18n/text";
import { config } from "@/lib/runtime/config";
import { type PageInput, getT, queryOf, titled } from "@/lib/web/page";

const m = defineMessages({
  password: ["Contraseña cambiada. Entre con la nueva.", "Password changed. Sign in with the new one."],
  signedOut: ["Se han cerrado todas sus sesiones.", "All your sessions have ended."],
  newcomer: ["¿Su empresa aún no tiene cuenta?", "Is your company new here?"],
});

export const generateMetadata = titled(words.signIn);

export default async function SignIn(input: PageInput): Promise<ReactNode> {
  const [t, query, people] = await Promise.all([getT(), queryOf(input), demoPeople()]);
  // Only an address inside the portal.
  const next = query.next && /^\/(?![/\\])\S*$/.test(query.next) ? query.next : "/";
  return (
    <div className="mx-auto flex max-w-4xl flex-col gap-6 lg:mt-3">
      <div className="grid overflow-clip rounded-xl border bg-surface shadow-xs md:grid-cols-[1.25fr_1fr]">
        <Welcome />
        <div className="flex flex-col gap-4 p-6 sm:p-8">
          <h1 className="text-xl font-semibold tracking-tight">{t(words.signIn)}</h1>
          {query.error && <Alert tone="danger">{t(signInFailures[signInFailureIn(query.error)])}</Alert>}
          {query.notice === "password" && <Alert tone="good">{t(m.password)}</Alert>}
          {query.notice === "signed-out" && <Alert tone="good">{t(m.signedOut)}</Alert>}
          <SignInForm next={next} federated={config().oidc !== null} />
          <p className="mt-auto border-t pt-4 text-xs text-muted">
            {t(m.newcomer)}{" "}
            <Link href="/request-access" className="link whitespace-nowrap">
              {t(words.requestAccess)}
            </Link>
          </p>
        </div>
      </div>
      {people.length > 0 && <DemoSignIn people={people} password={DEMO_PASSWORD} next={next} />}
    </div>
  );
}
