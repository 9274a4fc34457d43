"use client";

import { type ReactNode, useState } from "react";
import { acceptInvitationAction, askForResetAction, resetPasswordAction } from "@/app/sign-in/actions";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import type { Outcome } from "@/lib/market/fault";
import { enter } from "./enter";
import { words } from "./messages";
import { NewPasswordField } from "./password-fields";

const m = defineMessages({
  send: ["Enviar el enlace", "Send the link"],
  sent: [
    "Si ese correo tiene cuenta, recibirá un enlace en unos momentos.",
    "If that e-mail has an account, a link will reach it shortly.",
  ],
  change: ["Cambiar la contraseña", "Change the password"],
  join: ["Crear mi cuenta", "Create my account"],
});

export function AskForResetForm(): ReactNode {
  const t = useT();
  const [sent, setSent] = useState(false);
  if (sent) return <Alert tone="good">{t(m.sent)}</Alert>;
  return (
    <ActionForm action={askForResetAction} submitLabel={t(m.send)} onDone={() => setSent(true)}>
      <TextField name="email" type="email" autoComplete="username" label={t(words.email)} required />
    </ActionForm>
  );
}

/** Tells a password manager whose password is being set. */
function Username({ email }: { email: string }): ReactNode {
  return <input hidden readOnly autoComplete="username" value={email} />;
}

export function ResetPasswordForm({ secret, email }: { secret: string; email: string }): ReactNode {
  const t = useT();
  return (
    <ActionForm
      action={resetPasswordAction}
      defaults={{ secret }}
      submitLabel={t(m.change)}
      onDone={() => location.assign("/sign-in?notice=password")}
    >
      <Username email={email} />
      <NewPasswordField />
    </ActionForm>
  );
}

export function InvitationForm({ secret, email, name }: { secret: string; email: string; name: string }): ReactNode {
  const t = useT();
  async function join(input: Parameters<typeof acceptInvitationAction>[0]): Promise<Outcome<void>> {
    const outcome = await acceptInvitationAction(input);
    if (outcome.ok && (await enter({ email, password: input.newPassword }, "/"))) location.assign("/sign-in");
    return outcome;
  }
  return (
    <ActionForm action={join} defaults={{ secret, name, locale: t.locale }} submitLabel={t(m.join)} doneLabel="">
      <Username email={email} />
      <TextField name="name" autoComplete="name" label={t(words.fullName)} required />
      <NewPasswordField />
    </ActionForm>
  );
}
