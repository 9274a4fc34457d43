"use client";

import type { ReactNode } from "react";
import { submitApplicationAction } from "@/app/enablement/actions";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import { unmet } from "@/lib/market/enablement/requirements";
import type { Outcome } from "@/lib/market/fault";
import { useDraft } from "./draft";
import type { Autosave } from "./use-autosave";

const m = defineMessages({
  ready: ["No falta nada: solo queda enviarla.", "Nothing is missing: all that is left is to send it."],
  incomplete: [
    "Puede enviarla ya, pero el operador no podrá aprobarla hasta que cumpla {letters}.",
    "You can send it now, but the operator cannot approve it until it meets {letters}.",
  ],
  blocked: [
    "Antes de enviarla, corrija lo que se indica en «Unidad e instalaciones».",
    "Before you send it, mend what is shown under “Unit and installations”.",
  ],
  message: ["Mensaje para el operador (opcional)", "Message to the operator (optional)"],
  send: ["Enviar solicitud", "Send application"],
  sent: ["Enviada.", "Sent."],
});

export function SendForm({ id, flush }: { id: number; flush: Autosave["flush"] }): ReactNode {
  const t = useT();
  const { assessment } = useDraft();
  const letters = unmet(assessment)
    .flatMap((each) => (each === "c" ? [] : `${each})`))
    .join(", ");
  const send = async ({ message }: { message: string }): Promise<Outcome<unknown>> => {
    const saved = await flush();
    return saved.ok ? submitApplicationAction({ id, revision: saved.value.revision, message }) : saved;
  };
  return (
    <ActionForm action={send} defaults={{ message: "" }} submitLabel={t(m.send)} doneLabel={t(m.sent)}>
      {assessment.identity.length > 0 ? (
        <Alert tone="warn">{t(m.blocked)}</Alert>
      ) : (
        <Alert tone={letters ? "warn" : "good"}>{letters ? t(m.incomplete, { letters }) : t(m.ready)}</Alert>
      )}
      <TextField name="message" label={t(m.message)} rows={2} />
    </ActionForm>
  );
}
