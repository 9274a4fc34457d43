"use client";

import type { ReactNode } from "react";
import {
  previewDeviationAction,
  previewUnavailabilityAction,
  saveDeviationAction,
  saveUnavailabilityAction,
} from "@/app/outages/actions";
import { CodeField } from "@/components/register/code-field";
import { Alert } from "@/components/ui/alert";
import { FieldRow } from "@/components/ui/form/field";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { InstantField } from "@/components/ui/form/instant-field";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { PORTAL_RULES, fault } from "@/lib/market/fault";
import { ENERGY, POWER } from "@/lib/market/quantities";
import { type Direction, directionOf, signed } from "@/lib/market/terms";
import type { DeviationInput } from "@/lib/operations/save-deviation";
import type { UnavailabilityInput } from "@/lib/operations/save-unavailability";
import type { Effects } from "@/lib/operations/watch-offers";
import type { CodeChoices } from "@/lib/register/code-choices";
import type { Action } from "@/lib/web/action";
import { EffectForm } from "./effect-form";
import { m } from "./messages";

interface ReportFormProps<Input> {
  /** With an `id`, the form changes that report. */
  defaults: Partial<Input>;
  /** Without them, the installation or unit is that of `defaults`. */
  choices?: CodeChoices;
  /** The operator notes how the participant told it. */
  operator: boolean;
}

function ReasonFields({ operator }: { operator: boolean }): ReactNode {
  const t = useT();
  return (
    <>
      <TextField name="reason" label={t(common.reason)} required />
      {operator && <TextField name="toldBy" label={t(m.toldBy)} hint={t(m.toldByHint)} />}
    </>
  );
}

export function UnavailabilityForm({ defaults, choices, operator }: ReportFormProps<UnavailabilityInput>): ReactNode {
  const t = useT();
  if (choices?.options.length === 0) return <Alert tone="warn">{t(m.noInstallations)}</Alert>;
  return (
    <EffectForm preview={previewUnavailabilityAction} action={saveUnavailabilityAction} defaults={defaults}>
      <FieldRow>
        {choices && <CodeField name="installationCode" label={t(m.installation)} choices={choices} required />}
        <QuantityField name="availableTenths" label={t(m.available)} hint={t(m.availableHint)} scale={POWER} required />
      </FieldRow>
      <FieldRow>
        <InstantField name="startsAt" label={t(common.from)} required />
        <InstantField name="endsAt" label={t(common.until)} required />
      </FieldRow>
      <ReasonFields operator={operator} />
    </EffectForm>
  );
}

type TypedDeviation = DeviationInput & { direction: Direction };

/** People type a size and choose a direction; the verb takes the signed energy. */
function bySize(action: Action<DeviationInput, Effects>): Action<TypedDeviation, Effects> {
  return async ({ direction, ...input }) =>
    input.energyTenths < 0
      ? { ok: false, faults: [fault(PORTAL_RULES.input, m.sizeOnly, undefined, ["energyTenths"])] }
      : action({ ...input, energyTenths: signed(direction, input.energyTenths) });
}

export function DeviationForm({ defaults, choices, operator }: ReportFormProps<DeviationInput>): ReactNode {
  const t = useT();
  const { energyTenths } = defaults;
  const typed = {
    ...defaults,
    direction: directionOf(energyTenths ?? -1),
    energyTenths: energyTenths && Math.abs(energyTenths),
  };
  const directions = optionsOf(t, m, ["down", "up"]);
  return (
    <EffectForm preview={bySize(previewDeviationAction)} action={bySize(saveDeviationAction)} defaults={typed}>
      <FieldRow>
        {choices && <CodeField name="unitCode" label={t(common.unit)} choices={choices} required />}
        <SelectField name="direction" label={t(m.againstProgramme)} options={directions} required />
        <QuantityField name="energyTenths" label={t(m.perPeriod)} scale={ENERGY} required />
      </FieldRow>
      <FieldRow>
        <InstantField name="startsAt" label={t(common.from)} hint={t(m.onTheHour)} required />
        <InstantField name="endsAt" label={t(common.until)} hint={t(m.onTheHour)} required />
      </FieldRow>
      <ReasonFields operator={operator} />
    </EffectForm>
  );
}
