import Link from "next/link";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { defineMessages } from "@/lib/i18n/text";
import { getT } from "@/lib/web/page";
import { currentSession } from "@/lib/web/session";

const m = defineMessages({
  title: ["El operador exige la verificación en dos pasos.", "The operator requires two-step verification."],
  go: ["Actívela en su cuenta para seguir trabajando.", "Turn it on in your account to carry on working."],
});

/** Explains, on every page, why someone who has signed in sees only what a visitor does. */
export async function EnrolReminder(): Promise<ReactNode> {
  const [t, { mustEnrol }] = await Promise.all([getT(), currentSession()]);
  if (!mustEnrol) return null;
  return (
    <div className="mx-auto mb-4 max-w-3xl">
      <Alert tone="warn" title={t(m.title)}>
        <Link href="/account" className="link">
          {t(m.go)}
        </Link>
      </Alert>
    </div>
  );
}
