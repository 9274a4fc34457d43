"use client";

import type { ReactNode } from "react";
import {
  editControlCentreAction,
  editInstallationAction,
  editParticipantAction,
  editUnitAction,
} from "@/app/operator/register/actions";
import { ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { CheckboxField, SelectField, TextField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { POWER } from "@/lib/market/quantities";
import { kindNames, priorityNames, technologyNames } from "@/lib/market/terms";
import type { CodeChoices } from "@/lib/register/code-choices";
import type { Unit } from "@/lib/register/known-units";
import type { ControlCentre, Installation, Participant } from "@/lib/register/list-register";
import { CodeField } from "./code-field";
import { m } from "./messages";

/* With no `row`, each form adds a new one. A code never changes, since offers and results refer to it. */

function NameFields({ isNew }: { isNew: boolean }): ReactNode {
  const t = useT();
  return (
    <FieldRow>
      {isNew && <TextField name="code" label={t(m.code)} required />}
      <TextField name="name" label={t(m.name)} required />
    </FieldRow>
  );
}

export function ParticipantForm({ row }: { row?: Participant }): ReactNode {
  const t = useT();
  return (
    <ActionForm stored action={editParticipantAction} defaults={{ ...row, isNew: !row }}>
      <NameFields isNew={!row} />
      <FieldRow>
        <TextField name="eic" label={t(m.eic)} hint={t(m.optional)} nullable />
        <TextField name="nif" label={t(m.nif)} hint={t(m.optional)} nullable />
      </FieldRow>
    </ActionForm>
  );
}

export function UnitForm({ row, participants }: { row?: Unit; participants: CodeChoices }): ReactNode {
  const t = useT();
  return (
    <ActionForm stored action={editUnitAction} defaults={{ ...row, isNew: !row }}>
      <NameFields isNew={!row} />
      <FieldRow>
        <CodeField name="participantCode" label={t(common.participant)} choices={participants} required />
        <CodeField
          name="subjectCode"
          label={t(m.subject)}
          choices={participants}
          none={t(m.ownParticipant)}
          hint={t(m.optional)}
        />
        <TextField name="eic" label={t(m.eic)} hint={t(m.optional)} nullable />
      </FieldRow>
      <FieldRow>
        <SelectField name="kind" label={t(m.kind)} options={optionsOf(t, kindNames)} required />
        <SelectField name="technology" label={t(m.technology)} options={optionsOf(t, technologyNames)} required />
        <SelectField name="priority" label={t(m.priority)} options={optionsOf(t, priorityNames)} required />
      </FieldRow>
      <FieldRow>
        <QuantityField name="maxTenths" label={t(m.maximum)} scale={POWER} required />
        <QuantityField name="technicalMinimumTenths" label={t(m.technicalMinimum)} hint={t(m.optional)} scale={POWER} />
        <TextField name="zone" label={t(m.zone)} hint={t(m.optional)} nullable />
      </FieldRow>
    </ActionForm>
  );
}

export function InstallationForm({ row, units }: { row?: Installation; units: CodeChoices }): ReactNode {
  const t = useT();
  return (
    <ActionForm stored action={editInstallationAction} defaults={{ ...row, isNew: !row }}>
      <NameFields isNew={!row} />
      <FieldRow>
        <CodeField name="unitCode" label={t(common.unit)} choices={units} required />
        <TextField name="eic" label={t(m.eic)} hint={t(m.optional)} nullable />
      </FieldRow>
      <FieldRow>
        <SelectField name="technology" label={t(m.technology)} options={optionsOf(t, technologyNames)} required />
        <QuantityField name="maxTenths" label={t(m.maximum)} scale={POWER} required />
      </FieldRow>
    </ActionForm>
  );
}

export function ControlCentreForm({ row }: { row?: ControlCentre }): ReactNode {
  const t = useT();
  return (
    <ActionForm stored action={editControlCentreAction} defaults={{ authorised: false, ...row, isNew: !row }}>
      <NameFields isNew={!row} />
      <CheckboxField name="authorised" label={t(m.authorised)} hint={t(m.authorisedHint)} />
    </ActionForm>
  );
}
