"use client";

import { type ReactNode, useState } from "react";
import { TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { SHORTEST_PASSWORD } from "@/lib/accounts/input";
import { defineMessages } from "@/lib/i18n/text";
import { words } from "./messages";

const m = defineMessages({
  label: ["Contraseña nueva", "New password"],
  hint: [
    "Al menos {count} caracteres. Una frase de varias palabras es buena opción.",
    "At least {count} characters. A phrase of several words does well.",
  ],
  show: ["Mostrar lo que escribo", "Show what I type"],
});

export function CurrentPasswordField({ hint }: { hint?: string }): ReactNode {
  const label = useT()(words.currentPassword);
  return (
    <TextField name="password" type="password" autoComplete="current-password" label={label} hint={hint} required />
  );
}

/** It can be shown, rather than typed twice. */
export function NewPasswordField(): ReactNode {
  const t = useT();
  const [shown, setShown] = useState(false);
  return (
    <div className="flex flex-col gap-1">
      <TextField
        name="newPassword"
        type={shown ? "text" : "password"}
        autoComplete="new-password"
        label={t(m.label)}
        hint={t(m.hint, { count: SHORTEST_PASSWORD })}
        required
      />
      <label className="flex min-h-6 items-center gap-2 self-start text-xs">
        <input type="checkbox" className="size-4" checked={shown} onChange={({ target }) => setShown(target.checked)} />
        {t(m.show)}
      </label>
    </div>
  );
}
