"use client";

import type { ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { AttachmentsField } from "@/components/attachments/attachments-field";
import { Button } from "@/components/ui/button";
import { FieldRow } from "@/components/ui/form/field";
import { CheckboxField, SelectField, TextField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { Empty } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { optionsOf } from "@/components/ui/options";
import { labels } from "@/lib/enablement/labels";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type DeclaredInstallation, RAIPEE_STATUSES, RAMP, installationLabel } from "@/lib/market/enablement/dossier";
import type { Requirement } from "@/lib/market/enablement/requirements";
import { POWER } from "@/lib/market/quantities";
import { TECHNOLOGIES, technologyNames } from "@/lib/market/terms";
import { useDraft } from "./draft";
import { Group, Lacking } from "./group";

const m = defineMessages({
  none: ["Añada antes una instalación, en el paso 2.", "Add an installation first, in step 2."],
  sectionOne: ["1: más de 50 MW", "1: above 50 MW"],
  sectionTwo: ["2: hasta 50 MW", "2: up to 50 MW"],
  declare: [
    "Declaro que es apta para participar en los servicios de ajuste",
    "I declare that it is apt to take part in adjustment services",
  ],
  unauthorised: ["{name} (sin habilitar)", "{name} (not authorised)"],
  forAll: ["Usar en todas las instalaciones", "Use for every installation"],
  minimumHint: ["0 si no tiene.", "0 if it has none."],
  optional: ["Opcional.", "Optional."],
});

interface EachInstallationProps {
  requirement: Requirement;
  children: (at: string, installation: DeclaredInstallation) => ReactNode;
}

function EachInstallation({ requirement, children }: EachInstallationProps): ReactNode {
  const t = useT();
  const { dossier, assessment } = useDraft();
  if (dossier.installations.length === 0) return <Empty title={t(m.none)} />;
  return dossier.installations.map((each, index) => (
    <Group
      key={index}
      title={installationLabel(each, index)}
      note={[each.name, each.maxTenths !== null && t(powerText(each.maxTenths))].filter(Boolean).join(" · ")}
    >
      {children(`installations.${index}`, each)}
      <Lacking faults={assessment.gaps[requirement].filter(({ path }) => path[1] === index)} />
    </Group>
  ));
}

export function RaipeeStep(): ReactNode {
  const t = useT();
  const sections = [
    { value: 1, label: t(m.sectionOne) },
    { value: 2, label: t(m.sectionTwo) },
  ];
  return (
    <EachInstallation requirement="a">
      {(at) => (
        <>
          <FieldRow>
            <SelectField
              name={`${at}.raipee.status`}
              label={t(labels.status)}
              options={optionsOf(t, labels, RAIPEE_STATUSES)}
            />
            <SelectField name={`${at}.raipee.section`} label={t(labels.section)} options={sections} />
          </FieldRow>
          <FieldRow>
            <TextField name={`${at}.raipee.number`} label={t(labels.number)} />
            <TextField name={`${at}.raipee.date`} label={t(labels.date)} type="date" nullable />
          </FieldRow>
          <AttachmentsField name={`${at}.raipee.certificate`} label={t(labels.certificate)} />
        </>
      )}
    </EachInstallation>
  );
}

export function AptitudeStep(): ReactNode {
  const t = useT();
  return (
    <EachInstallation requirement="b">
      {(at) => (
        <>
          <CheckboxField name={`${at}.aptitude.declared`} label={t(m.declare)} />
          <AttachmentsField name={`${at}.aptitude.evidence`} label={t(labels.evidence)} />
        </>
      )}
    </EachInstallation>
  );
}

export function CentreStep(): ReactNode {
  const t = useT();
  const form = useFormContext();
  const { dossier, setting } = useDraft();
  const options = setting.centres.map(({ code, name, authorised }) => ({
    value: code,
    label: authorised ? name : t(m.unauthorised, { name }),
  }));
  const setAll = (centre: string): void =>
    dossier.installations.forEach((_, index) => form.setValue(`installations.${index}.controlCentre`, centre));
  return (
    <EachInstallation requirement="d">
      {(at, { controlCentre }) => (
        <>
          <SelectField name={`${at}.controlCentre`} label={t(labels.centre)} options={options} />
          {controlCentre && dossier.installations.some((other) => other.controlCentre !== controlCentre) && (
            <Button small className="self-start" onClick={() => setAll(controlCentre)}>
              {t(m.forAll)}
            </Button>
          )}
        </>
      )}
    </EachInstallation>
  );
}

export function TechnicalStep(): ReactNode {
  const t = useT();
  const { assessment } = useDraft();
  const technologies = optionsOf(t, technologyNames, TECHNOLOGIES);
  return (
    <>
      <EachInstallation requirement="e">
        {(at) => (
          <FieldRow>
            <SelectField name={`${at}.technology`} label={t(labels.technology)} options={technologies} />
            <QuantityField name={`${at}.maxTenths`} label={t(labels.maxPower)} scale={POWER} />
            <QuantityField
              name={`${at}.technicalMinimumTenths`}
              label={t(labels.minimum)}
              hint={t(m.minimumHint)}
              scale={POWER}
            />
            <QuantityField name={`${at}.rampUpTenths`} label={t(labels.rampUp)} scale={RAMP} />
            <QuantityField name={`${at}.rampDownTenths`} label={t(labels.rampDown)} scale={RAMP} />
          </FieldRow>
        )}
      </EachInstallation>
      <Group title={t(labels.contact)}>
        <FieldRow>
          <TextField name="contact.name" label={t(labels.contactName)} />
          <TextField name="contact.phone" label={t(labels.phone)} type="tel" />
          <TextField name="contact.email" label={t(labels.email)} hint={t(m.optional)} type="email" />
        </FieldRow>
        <Lacking faults={assessment.gaps.e.filter(({ path }) => path[0] === "contact")} />
      </Group>
    </>
  );
}
