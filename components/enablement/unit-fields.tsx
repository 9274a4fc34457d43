"use client";

import type { ReactNode } from "react";
import { labels } from "@/lib/enablement/labels";
import { type Text, type Translate, defineMessages } from "@/lib/i18n/text";
import { eicProblem } from "@/lib/market/enablement/identity";
import { PROVIDER_KINDS, TECHNOLOGIES, kindNames, technologyNames } from "@/lib/market/terms";
import { FieldRow } from "../ui/form/field";
import { SelectField, TextField } from "../ui/form/fields";
import { useT } from "../ui/locale";
import { optionsOf } from "../ui/options";

const m = defineMessages({ eic: ["Opcional: 16 caracteres.", "Optional: 16 characters."] });

/** A check from the rules, as a field's `problemOf`. */
export function checkedBy(t: Translate, problem: (text: string) => Text | null): (text: string) => string | null {
  return (text) => problem(text.trim())?.[t.locale] ?? null;
}

export function EicField({ name, registered }: { name: string; registered?: string | null }): ReactNode {
  const t = useT();
  const problemOf = checkedBy(t, (text) => eicProblem(text, registered));
  return <TextField name={name} label={t(labels.eic)} hint={t(m.eic)} problemOf={problemOf} />;
}

/** What an owner says of a unit that is not yet in the register. */
export function NewUnitFields(): ReactNode {
  const t = useT();
  return (
    <FieldRow>
      <TextField name="unit.name" label={t(labels.name)} required />
      <EicField name="unit.eic" />
      <SelectField name="unit.kind" label={t(labels.kind)} options={optionsOf(t, kindNames, PROVIDER_KINDS)} />
      <SelectField
        name="unit.technology"
        label={t(labels.technology)}
        options={optionsOf(t, technologyNames, TECHNOLOGIES)}
      />
    </FieldRow>
  );
}
