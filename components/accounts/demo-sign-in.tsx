"use client";

import { ArrowRight, BadgeCheck, ChartNoAxesColumn, Gauge } from "lucide-react";
import { type ReactNode, useState, useTransition } from "react";
import { Alert } from "@/components/ui/alert";
import { Dialog } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import { type SignInFailure, signInFailures } from "@/lib/accounts/sign-in-failures";
import type { DemoPerson } from "@/lib/demo/people";
import { defineMessages } from "@/lib/i18n/text";
import { roleNames } from "@/lib/verbs/actor";
import { enter } from "./enter";
import { roleDuties, words } from "./messages";
import { SignInForm } from "./sign-in-form";

const m = defineMessages({
  title: ["Entre en la demostración con un clic", "Enter the demo with one click"],
  hint: [
    "Empresas y unidades ficticias. La contraseña de todas las cuentas es",
    "Fictional companies and units. Every account's password is",
  ],
  changed: [
    "Alguien ha cambiado la contraseña de {email}. Entre con la nueva, o pida un enlace desde la cuenta del operador.",
    "Someone has changed the password of {email}. Use the new one, or get a link from the operator's account.",
  ],
});

const ICONS = { trader: ChartNoAxesColumn, owner: BadgeCheck, operator: Gauge };

interface DemoSignInProps {
  people: DemoPerson[];
  password: string;
  next: string;
}

/** Each button goes through the ordinary sign-in, so a second step that a visitor has set up is asked for too. */
export function DemoSignIn({ people, password, next }: DemoSignInProps): ReactNode {
  const t = useT();
  const [pending, start] = useTransition();
  const [stopped, setStopped] = useState<{ email: string; failure: SignInFailure } | null>(null);
  const enterAs = (email: string): void =>
    start(async () => {
      const failure = await enter({ email, password }, next).catch((): SignInFailure => "failed");
      setStopped(failure && { email, failure });
    });
  return (
    <section className="flex flex-col gap-3">
      <div>
        <h2 className="text-base font-semibold">{t(m.title)}</h2>
        <p className="text-muted">
          {t(m.hint)} <code className="font-mono text-xs whitespace-nowrap text-ink">{password}</code>
        </p>
      </div>
      <ul className="grid gap-2 sm:grid-cols-2">
        {people.map(({ email, role, company }) => {
          const Icon = ICONS[role];
          return (
            <li key={email} className={company ? "" : "sm:col-span-2"}>
              <button
                type="button"
                disabled={pending}
                onClick={() => enterAs(email)}
                className="group flex size-full items-center gap-3 rounded-lg border bg-surface p-3 text-left shadow-xs hover:border-accent disabled:opacity-60"
              >
                <span className="grid size-9 shrink-0 place-items-center rounded-lg bg-accent-soft text-accent">
                  <Icon className="size-4.5" />
                </span>
                <span className="min-w-0 flex-1">
                  <span className="block font-medium">{[t(roleNames[role]), company].filter(Boolean).join(" · ")}</span>
                  <span className="block text-xs text-muted">{t(roleDuties[role])}</span>
                </span>
                <ArrowRight className="size-4 shrink-0 text-muted group-hover:text-accent" />
              </button>
            </li>
          );
        })}
      </ul>
      {stopped?.failure === "code-needed" ? (
        <Dialog title={t(words.twoStep)} onClose={() => setStopped(null)}>
          <SignInForm next={next} federated={false} begun={{ email: stopped.email, password }} />
        </Dialog>
      ) : (
        stopped && (
          <Alert tone="danger">
            {stopped.failure === "wrong" ? t(m.changed, stopped) : t(signInFailures[stopped.failure])}
          </Alert>
        )
      )}
    </section>
  );
}
