import Link from "next/link";
import type { ReactNode } from "react";
import { ResetPasswordForm } from "@/components/accounts/link-forms";
import { SmallPage } from "@/components/accounts/small-page";
import { Alert } from "@/components/ui/alert";
import { deadLink } from "@/lib/accounts/deliver-link";
import { readReset } from "@/lib/accounts/passwords";
import { defineMessages } from "@/lib/i18n/text";
import { type PageInput, getT, titled } from "@/lib/web/page";

const m = defineMessages({
  title: ["Elija una contraseña nueva", "Choose a new password"],
  whose: ["Para {email}. Se cerrarán todas sus sesiones.", "For {email}. All its sessions will end."],
  again: ["Pedir otro enlace", "Ask for another link"],
});

export const generateMetadata = titled(m.title);

export default async function ResetPassword({ params }: PageInput<{ secret: string }>): Promise<ReactNode> {
  const { secret } = await params;
  const [t, reset] = await Promise.all([getT(), readReset(secret)]);
  return (
    <SmallPage title={t(m.title)}>
      {reset ? (
        <>
          <p className="text-muted">{t(m.whose, reset)}</p>
          <ResetPasswordForm secret={secret} email={reset.email} />
        </>
      ) : (
        <Alert tone="warn" title={t(deadLink)}>
          <Link href="/reset-password" className="link">
            {t(m.again)}
          </Link>
        </Alert>
      )}
    </SmallPage>
  );
}
