"use client";

import type { ReactNode } from "react";
import { correctRequirementAction, saveForecastAction, setRequirementAction } from "@/app/operator/hours/actions";
import { ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { energyText } from "@/lib/i18n/format";
import type { Forecast, Need } from "@/lib/market/need";
import type { Instant } from "@/lib/market/periods";
import { ENERGY } from "@/lib/market/quantities";
import { directionNames, directionOf, directionWords } from "@/lib/market/terms";
import { m } from "./messages";

export function ForecastForm({
  periodStart,
  forecast,
}: {
  periodStart: Instant;
  forecast: Forecast | null;
}): ReactNode {
  const t = useT();
  return (
    <ActionForm stored action={saveForecastAction} defaults={{ ...forecast, periodStart }}>
      <FieldRow>
        <QuantityField name="demandForecastTenths" label={t(m.demandForecast)} scale={ENERGY} required />
        <QuantityField name="demandScheduledTenths" label={t(m.demandScheduled)} scale={ENERGY} required />
        <QuantityField name="renewableForecastTenths" label={t(m.renewableForecast)} scale={ENERGY} required />
        <QuantityField name="renewableScheduledTenths" label={t(m.renewableScheduled)} scale={ENERGY} required />
      </FieldRow>
      <QuantityField
        name="crossBorderTenths"
        label={t(m.crossBorder)}
        hint={t(m.crossBorderHint)}
        scale={ENERGY}
        required
      />
    </ActionForm>
  );
}

interface RequirementFormProps {
  periodStart: Instant;
  need: Pick<Need, "entered" | "computedTenths">;
  /** Corrects a published period's figure, ahead of running it again (CLAIM-3). */
  forRerun?: boolean;
}

export function RequirementForm({
  periodStart,
  need: { entered, computedTenths },
  forRerun,
}: RequirementFormProps): ReactNode {
  const t = useT();
  const defaults = {
    periodStart,
    direction: directionOf(entered?.signedTenths ?? computedTenths ?? 0),
    ...(entered && { energyTenths: Math.abs(entered.signedTenths), reason: entered.reason }),
  };

  return (
    <ActionForm action={forRerun ? correctRequirementAction : setRequirementAction} defaults={defaults}>
      {computedTenths !== null && (
        <p className="text-muted">
          {t(m.computedNow, {
            figure: `${t(energyText(Math.abs(computedTenths)))} ${t(directionWords[directionOf(computedTenths)])}`,
          })}
        </p>
      )}
      <FieldRow>
        <QuantityField name="energyTenths" label={t(m.energy)} hint={t(m.zeroHint)} scale={ENERGY} required />
        <SelectField name="direction" label={t(common.direction)} options={optionsOf(t, directionNames)} required />
      </FieldRow>
      <TextField name="reason" label={t(common.reason)} required />
    </ActionForm>
  );
}
