"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { fileClaimAction, openAnomalyAction } from "@/app/claims/actions";
import { AttachmentsField } from "@/components/attachments/attachments-field";
import { Alert } from "@/components/ui/alert";
import { ActionForm } from "@/components/ui/form/action-form";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { optionsOf } from "@/components/ui/options";
import type { Disputed } from "@/lib/claims/claim-target";
import { GROUNDS_OF, groundNames } from "@/lib/market/claims";
import { type ClaimTarget, claimPageHref } from "@/lib/routes";
import { m } from "./messages";

interface ClaimFormProps {
  target: ClaimTarget;
  disputed: Disputed;
  anomaly: boolean;
}

export function ClaimForm({ target, disputed, anomaly }: ClaimFormProps): ReactNode {
  const t = useT();
  const router = useRouter();
  const [filed, setFiled] = useState(false);
  const { kind, ground, place } = disputed;
  // Gone once sent, so that a second click cannot file it twice while its page loads.
  if (filed) return <Alert tone="good">{t(m.opening)}</Alert>;
  return (
    <ActionForm
      action={anomaly ? openAnomalyAction : fileClaimAction}
      defaults={{
        ...target,
        version: place.resultVersion,
        concept: place.concept,
        ground,
        details: t(anomaly ? disputed.facts : disputed.details),
        attachments: [],
      }}
      submitLabel={t(anomaly ? m.openAnomaly : m.file)}
      onDone={(claim) => {
        setFiled(true);
        router.replace(claimPageHref(claim.id));
      }}
    >
      <SelectField required name="ground" label={t(m.ground)} options={optionsOf(t, groundNames, GROUNDS_OF[kind])} />
      <TextField required name="details" rows={5} label={t(anomaly ? m.anomalyDetails : m.details)} />
      <AttachmentsField name="attachments" label={t(m.evidence)} />
    </ActionForm>
  );
}
