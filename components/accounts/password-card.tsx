"use client";

import type { ReactNode } from "react";
import { changePasswordAction, signOutEverywhereAction } from "@/app/account/actions";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import { CurrentPasswordField, NewPasswordField } from "./password-fields";

const m = defineMessages({
  title: ["Contraseña y sesiones", "Password and sessions"],
  about: [
    "Cambiar la contraseña cierra todas sus sesiones, esta también. Sus tokens de API siguen valiendo.",
    "Changing your password ends all your sessions, this one too. Your API tokens keep working.",
  ],
  change: ["Cambiar la contraseña", "Change the password"],
  everywhere: ["Cerrar todas las sesiones", "Sign out everywhere"],
  everywhereAbout: [
    "Tendrá que volver a entrar en cada navegador y dispositivo.",
    "You will have to sign in again on every browser and device.",
  ],
});

export function PasswordCard({ passwordHint }: { passwordHint?: string }): ReactNode {
  const t = useT();
  return (
    <Card title={t(m.title)}>
      <p>{t(m.about)}</p>
      <div className="flex flex-wrap gap-2">
        <DialogButton label={t(m.change)} title={t(m.change)}>
          <ActionForm action={changePasswordAction} onDone={() => location.assign("/sign-in?notice=password")}>
            <CurrentPasswordField hint={passwordHint} />
            <NewPasswordField />
          </ActionForm>
        </DialogButton>
        <DialogButton label={t(m.everywhere)} title={t(m.everywhere)}>
          <ActionForm
            action={signOutEverywhereAction}
            submitLabel={t(m.everywhere)}
            onDone={() => location.assign("/sign-in?notice=signed-out")}
          >
            <p>{t(m.everywhereAbout)}</p>
          </ActionForm>
        </DialogButton>
      </div>
    </Card>
  );
}
