"use client";

import type { ReactNode } from "react";
import { submitApplicationAction } from "@/app/enablement/actions";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import { type Requirement, unmet } from "@/lib/market/enablement/requirements";
import type { Outcome } from "@/lib/market/fault";
import { useDraft } from "./draft";
import type { Autosave } from "./use-autosave";

const m = defineMessages({
  ready: ["No falta nada: solo queda enviarla.", "Nothing is missing: all that is left is to send it."],
  incomplete: [
    "Puede enviarla ya, pero el operador no podrá aprobarla hasta que cumpla {letters}.",
    "You can send it now, but the operator cannot approve it until it meets {letters}.",
  ],
  objected: [
    "Antes de enviarla, compruebe que ha subsanado lo que el operador señaló en {letters}.",
    "Before you send it, check that you have mended what the operator pointed out in {letters}.",
  ],
  blocked: [
    "Antes de enviarla, corrija lo que se indica en «Unidad e instalaciones».",
    "Before you send it, mend what is shown under “Unit and installations”.",
  ],
  message: ["Mensaje para el operador (opcional)", "Message to the operator (optional)"],
  send: ["Enviar solicitud", "Send application"],
  sent: ["Enviada.", "Sent."],
});

interface SendFormProps {
  id: number;
  flush: Autosave["flush"];
  /** What the operator last found unmet. */
  objected: Requirement[];
  /** Kept by the wizard, so that it outlives a visit to another step. */
  message: string;
  onMessage: (message: string) => void;
}

const lettersOf = (list: Requirement[]): string => list.map((each) => `${each})`).join(", ");

export function SendForm({ id, flush, objected, message: kept, onMessage }: SendFormProps): ReactNode {
  const t = useT();
  const { assessment } = useDraft();
  const letters = lettersOf(unmet(assessment).filter((each) => each !== "c"));
  const send = async ({ message }: { message: string }): Promise<Outcome<unknown>> => {
    const saved = await flush();
    return saved.ok ? submitApplicationAction({ id, revision: saved.value.revision, message }) : saved;
  };
  return (
    <ActionForm action={send} defaults={{ message: kept }} submitLabel={t(m.send)} doneLabel={t(m.sent)}>
      {assessment.identity.length > 0 ? (
        <Alert tone="warn">{t(m.blocked)}</Alert>
      ) : letters ? (
        <Alert tone="warn">{t(m.incomplete, { letters })}</Alert>
      ) : objected.length > 0 ? (
        <Alert tone="warn">{t(m.objected, { letters: lettersOf(objected) })}</Alert>
      ) : (
        <Alert tone="good">{t(m.ready)}</Alert>
      )}
      <div onChange={({ target }) => target instanceof HTMLTextAreaElement && onMessage(target.value)}>
        <TextField name="message" label={t(m.message)} rows={2} />
      </div>
    </ActionForm>
  );
}
