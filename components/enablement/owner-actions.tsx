"use client";

import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { startApplicationAction, withdrawApplicationAction } from "@/app/enablement/actions";
import { labels } from "@/lib/enablement/labels";
import { defineMessages } from "@/lib/i18n/text";
import type { DeclaredUnit } from "@/lib/market/enablement/dossier";
import { newCodeProblem } from "@/lib/market/enablement/identity";
import { applicationHref } from "@/lib/routes";
import { DialogButton } from "../ui/dialog";
import { ActionButton, ActionForm } from "../ui/form/action-form";
import { TextField } from "../ui/form/fields";
import { useT } from "../ui/locale";
import { common } from "../ui/messages";
import { NewUnitFields, checkedBy } from "./unit-fields";

const m = defineMessages({
  newUnit: ["Habilitar una unidad nueva", "Enable a new unit"],
  newUnitHelp: [
    "La unidad de programación es la que oferta, y agrupa una o varias instalaciones. Entrará en el registro cuando se apruebe la solicitud.",
    "The programming unit is what offers, and holds one or more installations. It enters the register when the application is approved.",
  ],
  codeHint: ["Por ejemplo, SIERRA1. No se puede cambiar después.", "Such as SIERRA1. It cannot be changed later."],
  begin: ["Empezar la solicitud", "Begin the application"],
  withdraw: ["Retirar solicitud", "Withdraw application"],
  withdrawHelp: [
    "La solicitud se cierra y no se puede reabrir. Si la unidad ya está habilitada, lo sigue estando.",
    "The application is closed and cannot be reopened. A unit that is already enabled stays so.",
  ],
});

function useStart(): typeof startApplicationAction {
  const router = useRouter();
  return async (input) => {
    const outcome = await startApplicationAction(input);
    if (outcome.ok) router.push(applicationHref(outcome.value.id));
    return outcome;
  };
}

/** For a registered unit by its code, or for one that an earlier application declared. */
export function StartButton({
  children,
  ...input
}: {
  unitCode?: string;
  unit?: DeclaredUnit;
  children: ReactNode;
}): ReactNode {
  return (
    <ActionButton small action={useStart()} input={input}>
      {children}
    </ActionButton>
  );
}

export function NewUnitButton(): ReactNode {
  const t = useT();
  return (
    <DialogButton
      variant="primary"
      title={t(m.newUnit)}
      label={
        <>
          <Plus />
          {t(m.newUnit)}
        </>
      }
    >
      <p className="text-muted">{t(m.newUnitHelp)}</p>
      <ActionForm
        action={useStart()}
        defaults={{ unit: { code: "", name: "", eic: "", kind: "generation", technology: "hydro" } }}
        submitLabel={t(m.begin)}
      >
        <TextField
          name="unit.code"
          upperCase
          label={t(labels.code)}
          hint={t(m.codeHint)}
          problemOf={checkedBy(t, newCodeProblem)}
          required
        />
        <NewUnitFields />
      </ActionForm>
    </DialogButton>
  );
}

export function WithdrawButton({ id }: { id: number }): ReactNode {
  const t = useT();
  return (
    <DialogButton variant="danger" title={t(m.withdraw)} label={t(m.withdraw)}>
      <p>{t(m.withdrawHelp)}</p>
      <ActionForm
        action={withdrawApplicationAction}
        defaults={{ id, reason: "" }}
        variant="danger"
        submitLabel={t(m.withdraw)}
      >
        <TextField name="reason" label={t(common.reason)} rows={2} required />
      </ActionForm>
    </DialogButton>
  );
}
