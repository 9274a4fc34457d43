"use client";

import type { ReactNode } from "react";
import { setParametersAction } from "@/app/parameters/actions";
import { ActionForm } from "@/components/ui/form/action-form";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { PeriodField } from "@/components/ui/form/period-field";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { DEFAULT_PARAMETERS, type Parameters } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, PERCENT, POWER, PRICE, type Scale } from "@/lib/market/quantities";
import { parameterNames, tieNames } from "@/lib/operations/parameter-names";
import { m } from "./messages";

const whole = (unit: string): Scale => ({ decimals: 0, unit, max: 99_999 });

export function ParametersForm({ from, parameters }: { from: Instant; parameters: Parameters }): ReactNode {
  const t = useT();
  const figure = (name: keyof Parameters, scale: Scale): ReactNode => {
    const optional = DEFAULT_PARAMETERS[name] === null;
    return (
      <QuantityField
        name={name}
        label={t(parameterNames[name])}
        scale={scale}
        required={!optional}
        hint={optional ? t(m.emptyIsNone) : undefined}
      />
    );
  };
  return (
    <ActionForm action={setParametersAction} defaults={{ ...parameters, from }}>
      <PeriodField name="from" label={t(m.appliesFrom)} hint={t(m.appliesHint)} required />
      <div className="grid items-start gap-3 sm:grid-cols-2 md:grid-cols-3">
        {figure("gateMinutes", whole("min"))}
        {figure("resultsMinutes", whole("min"))}
        {figure("lastRunMinutes", whole("min"))}
        {figure("horizonDays", whole(t(m.days)))}
        {figure("maxBlocks", whole(""))}
        {figure("minCapacityTenths", POWER)}
        {figure("priceFloorCents", PRICE)}
        {figure("priceCeilingCents", PRICE)}
        {figure("maxIndivisibleTenths", ENERGY)}
        {figure("resultClaimMinutes", whole("min"))}
        {figure("statementClaimDays", whole(t(m.days)))}
        <SelectField
          name="divisibleTies"
          label={t(parameterNames.divisibleTies)}
          options={optionsOf(t, tieNames)}
          required
        />
        {figure("overshootHundredths", PERCENT)}
      </div>
      <TextField name="reason" label={t(common.reason)} hint={t(m.reasonHint)} required />
    </ActionForm>
  );
}
