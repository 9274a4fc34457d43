"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { createTokenAction } from "@/app/account/actions";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { CopyBox } from "@/components/ui/copy";
import { Dialog, DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { CheckboxField, SelectField, TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import type { Scope } from "@/db/schema/accounts";
import { defineMessages } from "@/lib/i18n/text";
import { words } from "./messages";

const m = defineMessages({
  create: ["Crear un token", "Create a token"],
  nameHint: ["El programa que lo va a usar.", "The program that will use it."],
  scopes: ["Permisos", "Scopes"],
  days: ["En {days, plural, one {# día} other {# días}}", "In {days, plural, one {# day} other {# days}}"],
  token: ["Token", "Token"],
  made: ["Su nuevo token", "Your new token"],
  once: ["Cópielo ahora: no se volverá a mostrar.", "Copy it now: it will not be shown again."],
  example: ["Para probarlo", "To try it"],
});

const LIFETIMES = [1, 7, 30, 90, 365];

export function NewToken({ scopes }: { scopes: { scope: Scope; label: string }[] }): ReactNode {
  const t = useT();
  const [token, setToken] = useState<string | null>(null);
  const close = (): void => setToken(null);
  const label = (
    <>
      <Plus />
      {t(m.create)}
    </>
  );
  return (
    <>
      <DialogButton variant="primary" label={label} title={t(m.create)}>
        <ActionForm
          action={createTokenAction}
          defaults={{ scopes: ["read"], days: 90 }}
          submitLabel={t(m.create)}
          onDone={(made) => setToken(made.token)}
        >
          <TextField name="name" label={t(words.name)} hint={t(m.nameHint)} required />
          <fieldset>
            <legend className="mb-1 text-xs font-medium">{t(m.scopes)}</legend>
            {scopes.map(({ scope, label }) => (
              <CheckboxField key={scope} name="scopes" value={scope} label={`${label} (${scope})`} />
            ))}
          </fieldset>
          <SelectField
            name="days"
            label={t(words.expires)}
            options={LIFETIMES.map((days) => ({ value: days, label: t(m.days, { days }) }))}
          />
        </ActionForm>
      </DialogButton>
      {token && (
        <Dialog title={t(m.made)} onClose={close}>
          <Alert tone="warn">{t(m.once)}</Alert>
          <CopyBox label={t(m.token)} text={token} />
          <p className="text-xs font-medium">{t(m.example)}</p>
          <CopyBox
            label={t(m.example)}
            text={`curl -H "Authorization: Bearer ${token}" ${location.origin}/api/v1/me`}
          />
          <Button variant="primary" className="self-start" onClick={close}>
            {t(words.done)}
          </Button>
        </Dialog>
      )}
    </>
  );
}
