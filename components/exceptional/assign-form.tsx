"use client";

import type { ReactNode } from "react";
import { assignExceptionalAction, previewExceptionalAction } from "@/app/operator/exceptional/actions";
import { OfferEffects } from "@/components/outages/offer-effects";
import { CodeField } from "@/components/register/code-field";
import { Alert } from "@/components/ui/alert";
import { Figure } from "@/components/ui/figure";
import { FieldRow } from "@/components/ui/form/field";
import { CheckboxField, SelectField, TextField } from "@/components/ui/form/fields";
import { PeriodField } from "@/components/ui/form/period-field";
import { PreviewForm } from "@/components/ui/form/preview-form";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { Stat, Stats } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { energyText } from "@/lib/i18n/format";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import { limitNames } from "@/lib/market/limits";
import { ENERGY, MONEY } from "@/lib/market/quantities";
import { directionNames } from "@/lib/market/terms";
import type { ExceptionalInput, ExceptionalOutcome } from "@/lib/operations/assign-exceptional";
import { causeNames } from "@/lib/operations/exceptional-terms";
import type { CodeChoices } from "@/lib/register/code-choices";
import { m } from "./messages";
import { priceBasis } from "./price-basis";

function Valuation({ assignment, beforeTenths, room, effects }: ExceptionalOutcome): ReactNode {
  const t = useT();
  const { value, provisional, signedTenths } = assignment;
  return (
    <>
      <Stats>
        <Stat label={t(m.price)} hint={t(priceBasis(assignment))}>
          <Figure unit value={value?.priceTenThousandths} scale={EXCEPTIONAL_PRICE} />
        </Stat>
        <Stat label={t(m.amount)} hint={value && t(value.amountCents < 0 ? m.pays : m.collects)}>
          <Figure unit signed value={value?.amountCents} scale={MONEY} />
        </Stat>
        <Stat label={t(m.programme)} hint={t(m.was, { energy: energyText(beforeTenths) })}>
          <Figure unit value={beforeTenths + signedTenths} scale={ENERGY} />
        </Stat>
      </Stats>
      {value?.worseOff && (
        <Alert tone="warn" title={t(m.worseOff)}>
          {t(m.worseOffHint)}
        </Alert>
      )}
      {!value && <Alert tone="warn">{t(m.noPriceHint)}</Alert>}
      {value && provisional && <Alert>{t(m.provisionalHint)}</Alert>}
      {Math.abs(signedTenths) > room.tenths && (
        <Alert tone="warn">
          {t(m.beyondRoom, { room: energyText(room.tenths), limit: limitNames[room.limitedBy] })}
        </Alert>
      )}
      {effects.length > 0 && <OfferEffects effects={effects} />}
    </>
  );
}

export function AssignForm({
  defaults,
  choices,
}: {
  defaults: Partial<ExceptionalInput>;
  choices: CodeChoices;
}): ReactNode {
  const t = useT();
  return (
    <PreviewForm
      preview={previewExceptionalAction}
      action={assignExceptionalAction}
      defaults={{ ...defaults, tertiaryInsufficient: false }}
      previewLabel={t(m.seeValue)}
      confirmLabel={t(m.confirm)}
      show={(outcome) => <Valuation {...outcome} />}
    >
      <FieldRow>
        <CodeField name="unitCode" label={t(common.unit)} choices={choices} required />
        <PeriodField name="periodStart" label={t(common.period)} hint={t(m.periodHint)} required />
      </FieldRow>
      <FieldRow>
        <SelectField name="direction" label={t(common.direction)} options={optionsOf(t, directionNames)} required />
        <QuantityField name="energyTenths" label={t(m.energy)} scale={ENERGY} required />
        <SelectField name="cause" label={t(m.cause)} options={optionsOf(t, causeNames)} required />
      </FieldRow>
      <TextField name="details" label={t(m.details)} hint={t(m.detailsHint)} rows={2} required />
      <CheckboxField name="tertiaryInsufficient" label={t(m.tertiary)} />
    </PreviewForm>
  );
}
