"use client";

import type { ReactNode } from "react";
import {
  approveApplicationAction,
  rejectApplicationAction,
  requestChangesAction,
} from "@/app/operator/enablement/actions";
import { Dialog } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { InstantField } from "@/components/ui/form/instant-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { ApplicationView } from "@/lib/enablement/read-application";
import { defineMessages } from "@/lib/i18n/text";
import type { Verdicts } from "@/lib/market/enablement/workflow";
import { PERIOD_MS, periodAt } from "@/lib/market/periods";
import { Remarks } from "../thread";

export type Decision = "approve" | "changes" | "reject";

export const decisionNames = defineMessages<Decision>({
  approve: ["Aprobar", "Approve"],
  changes: ["Pedir subsanación", "Request changes"],
  reject: ["Denegar", "Reject"],
});

const m = defineMessages({
  approve: [
    "La unidad podrá ofertar para los periodos que empiecen desde la fecha de efecto. El registro se actualiza ahora.",
    "The unit can offer for periods that start from the effective date. The register is updated now.",
  ],
  changes: [
    "La solicitud vuelve al titular, con el motivo y sus comentarios a cada requisito.",
    "The application goes back to the owner, with the reason and your comments on each requirement.",
  ],
  reject: [
    "La solicitud se cierra. Si la unidad ya está habilitada, lo sigue estando.",
    "The application is closed. A unit that is already enabled stays so.",
  ],
  effectiveAt: ["Fecha de efecto", "Effective date"],
});

interface DecisionDialogProps {
  decision: Decision;
  view: ApplicationView;
  verdicts: Verdicts;
  onClose: () => void;
}

export function DecisionDialog({ decision, view, verdicts, onClose }: DecisionDialogProps): ReactNode {
  const t = useT();
  const { id, submission, unitCode } = view.application;
  const seen = { id, submission, verdicts, reason: "" };
  const effectiveAt = Math.max(view.earliestEffect, periodAt(view.setting.now) + PERIOD_MS);
  const submitLabel = t(decisionNames[decision]);
  const reason = <TextField name="reason" label={t(common.reason)} rows={3} required />;
  return (
    <Dialog title={`${submitLabel}: ${unitCode}`} onClose={onClose}>
      <p className="text-muted">{t(m[decision])}</p>
      <Remarks verdicts={verdicts} />
      {decision === "approve" ? (
        <ActionForm action={approveApplicationAction} defaults={{ ...seen, effectiveAt }} submitLabel={submitLabel}>
          {reason}
          <InstantField name="effectiveAt" label={t(m.effectiveAt)} required />
        </ActionForm>
      ) : (
        <ActionForm
          action={decision === "reject" ? rejectApplicationAction : requestChangesAction}
          defaults={seen}
          variant={decision === "reject" ? "danger" : "primary"}
          submitLabel={submitLabel}
        >
          {reason}
        </ActionForm>
      )}
    </Dialog>
  );
}
