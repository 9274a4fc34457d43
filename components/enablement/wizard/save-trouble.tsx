"use client";

import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import type { Fault } from "@/lib/market/fault";
import type { Autosave } from "./use-autosave";

const m = defineMessages({
  notSaved: ["Los últimos cambios no se han guardado", "The latest changes are not saved"],
  retry: ["Reintentar", "Try again"],
  show: ["Ir al campo", "Go to the field"],
  theirs: ["Cargar lo guardado", "Load what is saved"],
  mine: ["Guardar lo mío encima", "Save mine over it"],
});

/** Why the draft could not be saved, and the ways out. */
export function SaveTrouble({ autosave, onPick }: { autosave: Autosave; onPick: (fault: Fault) => void }): ReactNode {
  const t = useT();
  const [first] = autosave.faults;
  if (!first) return null;
  const [place, ...path] = first.path;
  const actions =
    place === "revision" ? (
      <>
        <Button onClick={() => window.location.reload()}>{t(m.theirs)}</Button>
        <Button onClick={() => autosave.flush(true)}>{t(m.mine)}</Button>
      </>
    ) : place === "dossier" ? (
      <Button onClick={() => onPick({ ...first, path })}>{t(m.show)}</Button>
    ) : (
      <Button onClick={() => autosave.flush()}>{t(m.retry)}</Button>
    );
  return (
    <Alert tone="danger" title={t(m.notSaved)} actions={actions}>
      {t(first.message)}
    </Alert>
  );
}
