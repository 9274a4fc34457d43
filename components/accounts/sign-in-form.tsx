"use client";

import { signIn } from "next-auth/react";
import type { ReactNode } from "react";
import { ActionButton, ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { type Outcome, PORTAL_RULES, fault } from "@/lib/market/fault";
import { m } from "./messages";

interface Credentials {
  email: string;
  password: string;
  next: string;
}

async function enter({ email, password, next }: Credentials): Promise<Outcome<null>> {
  const reply = await signIn("credentials", { email, password, redirect: false });
  if (!reply?.ok) return { ok: false, faults: [fault(PORTAL_RULES.input, m.wrong)] };
  location.assign(next);
  return { ok: true, value: null };
}

export function SignInForm({ next }: { next: string }): ReactNode {
  const t = useT();
  return (
    <ActionForm action={enter} defaults={{ next }} submitLabel={t(m.signIn)} doneLabel="">
      <TextField name="email" type="email" autoComplete="username" label={t(m.email)} required />
      <TextField name="password" type="password" autoComplete="current-password" label={t(m.password)} required />
    </ActionForm>
  );
}

export function OneClickSignIn({ children, ...credentials }: Credentials & { children: ReactNode }): ReactNode {
  return (
    <ActionButton action={enter} input={credentials}>
      {children}
    </ActionButton>
  );
}
