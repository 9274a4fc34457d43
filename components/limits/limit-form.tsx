"use client";

import type { ReactNode } from "react";
import { previewLimitAction, saveLimitAction } from "@/app/operator/limits/actions";
import { EffectForm } from "@/components/outages/effect-form";
import { CodeField } from "@/components/register/code-field";
import { FieldRow } from "@/components/ui/form/field";
import { TextField } from "@/components/ui/form/fields";
import { InstantField } from "@/components/ui/form/instant-field";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { POWER } from "@/lib/market/quantities";
import type { SecurityLimitRow } from "@/lib/operations/save-security-limits";
import type { CodeChoices } from "@/lib/register/code-choices";
import { m } from "./messages";

/** With an `id` in `defaults` it changes that limit. Without `choices`, the unit is that of `defaults`. */
export function LimitForm({
  defaults,
  choices,
}: {
  defaults: Partial<SecurityLimitRow>;
  choices?: CodeChoices;
}): ReactNode {
  const t = useT();
  return (
    <EffectForm preview={previewLimitAction} action={saveLimitAction} defaults={defaults}>
      <FieldRow>
        {choices && <CodeField name="unitCode" label={t(common.unit)} choices={choices} required />}
        <QuantityField name="minTenths" label={t(m.minimum)} hint={t(m.boundHint)} scale={POWER} />
        <QuantityField name="maxTenths" label={t(m.maximum)} scale={POWER} />
      </FieldRow>
      <FieldRow>
        <InstantField name="startsAt" label={t(common.from)} required />
        <InstantField name="endsAt" label={t(common.until)} required />
      </FieldRow>
      <TextField name="reason" label={t(common.reason)} hint={t(m.reasonHint)} required />
    </EffectForm>
  );
}
