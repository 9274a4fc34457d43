import type { ReactNode } from "react";
import { AskForResetForm } from "@/components/accounts/link-forms";
import { SmallPage } from "@/components/accounts/small-page";
import { Alert } from "@/components/ui/alert";
import { RESET_HOURS } from "@/lib/accounts/passwords";
import { defineMessages } from "@/lib/i18n/text";
import { mailIsConfigured } from "@/lib/notifications/mail";
import { getT, titled } from "@/lib/web/page";

const m = defineMessages({
  title: ["Recuperar el acceso", "Get back in"],
  how: [
    "Le enviaremos un enlace para elegir otra contraseña. Sirve una vez, durante {hours} horas.",
    "We will send you a link to choose another password. It works once, for {hours} hours.",
  ],
  noMail: ["Este portal no envía correo.", "This portal sends no e-mail."],
  whom: [
    "Pida un enlace a un titular de su empresa, que lo crea en «Equipo», o al operador del sistema.",
    "Ask for a link from an owner of your company, who makes it under “Team”, or from the system operator.",
  ],
});

export const generateMetadata = titled(m.title);

export default async function AskForReset(): Promise<ReactNode> {
  const t = await getT();
  return (
    <SmallPage title={t(m.title)}>
      {mailIsConfigured() ? (
        <>
          <p className="text-muted">{t(m.how, { hours: RESET_HOURS })}</p>
          <AskForResetForm />
        </>
      ) : (
        <Alert title={t(m.noMail)}>{t(m.whom)}</Alert>
      )}
    </SmallPage>
  );
}
