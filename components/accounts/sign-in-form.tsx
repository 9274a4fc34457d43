"use client";

import { Building2 } from "lucide-react";
import Link from "next/link";
import { signIn } from "next-auth/react";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { signInFailures } from "@/lib/accounts/sign-in-failures";
import { defineMessages } from "@/lib/i18n/text";
import { type Outcome, PORTAL_RULES, fault } from "@/lib/market/fault";
import { type Credentials, enter } from "./enter";
import { words } from "./messages";

const m = defineMessages({
  code: ["Código de verificación", "Verification code"],
  codeHint: [
    "Las seis cifras de su aplicación, o un código de recuperación.",
    "The six digits from your app, or a recovery code.",
  ],
  forgot: ["He olvidado la contraseña", "I forgot my password"],
  provider: ["Entrar con la cuenta corporativa", "Use your corporate account"],
});

function CodeField(): ReactNode {
  const t = useT();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.querySelector("input")?.focus(), []);
  return (
    <div ref={frame}>
      <TextField name="code" autoComplete="one-time-code" label={t(m.code)} hint={t(m.codeHint)} required />
    </div>
  );
}

interface SignInFormProps {
  next: string;
  federated: boolean;
  /** Credentials that were right but need a second step. */
  begun?: Credentials;
}

export function SignInForm({ next, federated, begun }: SignInFormProps): ReactNode {
  const t = useT();
  const [needsCode, setNeedsCode] = useState(begun !== undefined);
  async function submit(credentials: Credentials): Promise<Outcome<null>> {
    const failure = await enter(credentials, next);
    if (failure === "code-needed") setNeedsCode(true);
    if (failure === null || failure === "code-needed") return { ok: true, value: null };
    const path = failure === "wrong-code" ? ["code"] : [];
    return { ok: false, faults: [fault(PORTAL_RULES.input, signInFailures[failure], undefined, path)] };
  }
  return (
    <div className="flex flex-col gap-3 [&_[type=submit]]:h-9 [&_[type=submit]]:w-full [&_[role=status]:empty]:hidden">
      <ActionForm action={submit} defaults={begun} submitLabel={t(words.signIn)} doneLabel="">
        <TextField name="email" type="email" autoComplete="username" label={t(words.email)} required />
        <TextField name="password" type="password" autoComplete="current-password" label={t(words.password)} required />
        {needsCode && <CodeField />}
      </ActionForm>
      {federated && (
        <Button className="!h-9" onClick={() => void signIn("oidc", { callbackUrl: next })}>
          <Building2 />
          {t(m.provider)}
        </Button>
      )}
      <Link href="/reset-password" className="link self-start py-1 text-xs">
        {t(m.forgot)}
      </Link>
    </div>
  );
}
