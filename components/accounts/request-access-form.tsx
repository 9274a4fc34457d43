"use client";

import { type ReactNode, useState } from "react";
import type { z } from "zod";
import { requestAccessAction } from "@/app/sign-in/actions";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { companyEic, companyNif } from "@/lib/accounts/company-input";
import { defineMessages } from "@/lib/i18n/text";
import { tidyIdentifier } from "@/lib/market/identifiers";
import { tryInput } from "@/lib/market/input";
import { words } from "./messages";

const m = defineMessages({
  codeHint: [
    "El que ya tenga en el registro. Si es nueva, proponga uno.",
    "The one that it has in the register. If it is new, propose one.",
  ],
  eic: ["EIC (opcional)", "EIC (optional)"],
  you: ["Usted", "You"],
  phoneHint: ["Para que el operador pueda llamarle.", "So that the operator can call you."],
  message: ["Mensaje (opcional)", "Message (optional)"],
  messageHint: [
    "Su cargo, y las instalaciones que quiere habilitar.",
    "Your post, and the plants that you want enabled.",
  ],
  send: ["Enviar la solicitud", "Send the request"],
  sent: ["Solicitud enviada", "Request sent"],
  next: [
    "El operador comprobará que usted representa a la empresa y le hará llegar un enlace para crear su cuenta.",
    "The operator will check that you act for the company, and get a link to you to make your account.",
  ],
});

export function RequestAccessForm(): ReactNode {
  const t = useT();
  const [sent, setSent] = useState(false);
  /** Checked as typed, from the moment that it is long enough to be whole. */
  const checked = (schema: z.ZodType, length: number) => (text: string) => {
    const read = tidyIdentifier(text).length < length ? null : tryInput(schema, text);
    return read?.ok === false && read.faults[0] ? t(read.faults[0].message) : null;
  };
  if (sent)
    return (
      <Alert tone="good" title={t(m.sent)}>
        {t(m.next)}
      </Alert>
    );
  return (
    <ActionForm
      action={requestAccessAction}
      defaults={{ locale: t.locale }}
      submitLabel={t(m.send)}
      onDone={() => setSent(true)}
    >
      <h2 className="font-semibold">{t(words.company)}</h2>
      <TextField name="companyName" autoComplete="organization" label={t(words.companyName)} required />
      <FieldRow>
        <TextField name="companyCode" label={t(words.companyCode)} hint={t(m.codeHint)} required />
        <TextField name="nif" label="NIF" problemOf={checked(companyNif, 9)} required />
        <TextField name="eic" label={t(m.eic)} problemOf={checked(companyEic, 16)} nullable />
      </FieldRow>
      <h2 className="mt-2 font-semibold">{t(m.you)}</h2>
      <FieldRow>
        <TextField name="name" autoComplete="name" label={t(words.fullName)} required />
        <TextField name="email" type="email" autoComplete="email" label={t(words.email)} required />
        <TextField name="phone" type="tel" autoComplete="tel" label={t(words.phone)} hint={t(m.phoneHint)} required />
      </FieldRow>
      <TextField name="message" rows={3} label={t(m.message)} hint={t(m.messageHint)} nullable />
    </ActionForm>
  );
}
