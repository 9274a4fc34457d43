"use client";

import { type ReactNode, useState } from "react";
import {
  beginTwoStepAction,
  confirmTwoStepAction,
  endTwoStepAction,
  renewRecoveryCodesAction,
} from "@/app/account/actions";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import type { OwnAccount } from "@/lib/accounts/own-account";
import type { Enrolment } from "@/lib/accounts/two-step";
import { defineMessages } from "@/lib/i18n/text";
import { words } from "./messages";
import { CurrentPasswordField } from "./password-fields";
import { QrCode } from "./qr-code";

const m = defineMessages({
  on: ["Activada", "On"],
  off: ["Desactivada", "Off"],
  required: ["Exigida por el operador", "Required by the operator"],
  about: [
    "Al entrar se le pide, además de la contraseña, un código de una aplicación de autenticación de su teléfono.",
    "Signing in asks for a code from an authenticator app on your phone, as well as your password.",
  ],
  begin: ["Activar", "Turn on"],
  proceed: ["Continuar", "Continue"],
  scan: [
    "Escanee el código con su aplicación, o escriba en ella esta clave.",
    "Scan the code with your app, or type this key into it.",
  ],
  qr: ["Código QR para la aplicación de autenticación", "QR code for the authenticator app"],
  key: ["Clave", "Key"],
  code: ["Código de seis cifras que muestra la aplicación", "The six-digit code that the app shows"],
  confirm: ["Confirmar", "Confirm"],
  codes: ["Códigos de recuperación", "Recovery codes"],
  keep: ["Guarde ahora estos códigos de recuperación", "Save these recovery codes now"],
  keepWhy: [
    "Cada uno le deja entrar una vez sin el teléfono. No se volverán a mostrar.",
    "Each lets you sign in once without your phone. They will not be shown again.",
  ],
  kept: ["Los he guardado", "I have saved them"],
  left: [
    "{count, plural, =0 {No le queda ningún código} one {Le queda # código} other {Le quedan # códigos}} de recuperación.",
    "You have {count, plural, =0 {no recovery code} one {# recovery code} other {# recovery codes}} left.",
  ],
  renew: ["Renovar los códigos", "Renew the codes"],
  end: ["Desactivar", "Turn off"],
});

function Scan({ enrolment, onDone }: { enrolment: Enrolment; onDone: (codes: string[]) => void }): ReactNode {
  const t = useT();
  return (
    <div className="flex flex-wrap gap-4">
      <QrCode text={enrolment.uri} label={t(m.qr)} />
      <div className="flex min-w-0 flex-1 basis-64 flex-col gap-3">
        <p>{t(m.scan)}</p>
        <CopyBox label={t(m.key)} text={enrolment.secret} />
        <ActionForm action={confirmTwoStepAction} submitLabel={t(m.confirm)} onDone={onDone}>
          <TextField name="code" autoComplete="one-time-code" label={t(m.code)} required />
        </ActionForm>
      </div>
    </div>
  );
}

export function TwoStepCard({
  twoStep,
  passwordHint,
}: Pick<OwnAccount, "twoStep"> & { passwordHint?: string }): ReactNode {
  const t = useT();
  const [enrolment, setEnrolment] = useState<Enrolment | null>(null);
  const [codes, setCodes] = useState<string[] | null>(null);
  const password = <CurrentPasswordField hint={passwordHint} />;
  function enrolled(recoveryCodes: string[]): void {
    setEnrolment(null);
    setCodes(recoveryCodes);
  }
  const title = (
    <>
      {t(words.twoStep)}
      <Badge tone={twoStep.on ? "good" : "neutral"}>{t(twoStep.on ? m.on : m.off)}</Badge>
      {twoStep.required && <Badge tone={twoStep.on ? "neutral" : "warn"}>{t(m.required)}</Badge>}
    </>
  );

  if (enrolment)
    return (
      <Card title={title}>
        <Scan enrolment={enrolment} onDone={enrolled} />
      </Card>
    );
  if (codes)
    return (
      <Card title={title}>
        <Alert tone="warn" title={t(m.keep)}>
          {t(m.keepWhy)}
        </Alert>
        <CopyBox label={t(m.codes)} text={codes.join("\n")} />
        <Button variant="primary" className="self-start" onClick={() => setCodes(null)}>
          {t(m.kept)}
        </Button>
      </Card>
    );
  return (
    <Card title={title}>
      <p>
        {t(m.about)} {twoStep.on && t(m.left, { count: twoStep.recoveryCodesLeft })}
      </p>
      <div className="flex flex-wrap gap-2">
        {twoStep.on ? (
          <DialogButton label={t(m.renew)} title={t(m.renew)}>
            <ActionForm action={renewRecoveryCodesAction} submitLabel={t(m.proceed)} onDone={setCodes}>
              {password}
            </ActionForm>
          </DialogButton>
        ) : (
          <DialogButton variant="primary" label={t(m.begin)} title={t(words.twoStep)}>
            <ActionForm action={beginTwoStepAction} submitLabel={t(m.proceed)} onDone={setEnrolment}>
              {password}
            </ActionForm>
          </DialogButton>
        )}
        {twoStep.on && !twoStep.required && (
          <DialogButton variant="danger" label={t(m.end)} title={t(words.twoStep)}>
            <ActionForm action={endTwoStepAction} submitLabel={t(m.end)} variant="danger">
              {password}
            </ActionForm>
          </DialogButton>
        )}
      </div>
    </Card>
  );
}
