"use client";

import { Plus } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useFieldArray, useFormContext } from "react-hook-form";
import { Button } from "@/components/ui/button";
import { FieldRow } from "@/components/ui/form/field";
import { TextField } from "@/components/ui/form/fields";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { Facts } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import type { StoredDossier } from "@/db/schema/enablement";
import { labels } from "@/lib/enablement/labels";
import { defineMessages } from "@/lib/i18n/text";
import { blankInstallation } from "@/lib/market/enablement/dossier";
import { cilProblem, newCodeProblem, nifProblem } from "@/lib/market/enablement/identity";
import { POWER } from "@/lib/market/quantities";
import { kindNames, technologyNames } from "@/lib/market/terms";
import { EicField, NewUnitFields, checkedBy } from "../unit-fields";
import { useDraft } from "./draft";
import { Group, Lacking } from "./group";

const m = defineMessages({
  registered: ["Datos del registro", "As in the register"],
  fresh: ["Nueva: entrará en el registro al aprobarse", "New: it enters the register on approval"],
  nifHint: ["El de la empresa, como B12345674.", "The company's, such as B12345674."],
  cilHint: ["Opcional: el CUPS y tres cifras.", "Optional: the CUPS and three digits."],
  installation: ["Instalación {number}", "Installation {number}"],
  add: ["Añadir una instalación nueva", "Add a new installation"],
  include: ["Incluir {code}", "Include {code}"],
});

export function UnitStep(): ReactNode {
  const t = useT();
  const { dossier, setting } = useDraft();
  const { unit } = dossier;
  return (
    <>
      <Group title={unit.code} note={t(setting.unit ? m.registered : m.fresh)}>
        {setting.unit ? (
          <Facts
            items={[
              [t(labels.name), unit.name],
              [t(labels.kind), t(kindNames[unit.kind])],
              [t(labels.technology), t(technologyNames[unit.technology])],
              [t(labels.eic), unit.eic || null],
            ]}
          />
        ) : (
          <NewUnitFields />
        )}
      </Group>
      <div className="max-w-xs">
        <TextField name="nif" label={t(labels.nif)} hint={t(m.nifHint)} problemOf={checkedBy(t, nifProblem)} />
      </div>
    </>
  );
}

function InstallationFields({ index, onRemove }: { index: number; onRemove: () => void }): ReactNode {
  const t = useT();
  const { dossier, setting, assessment } = useDraft();
  const code = dossier.installations[index]?.code;
  // Settled once, so that a code being typed does not lock its own field on passing through a registered one.
  const [known] = useState(() => setting.installations.find((each) => each.code === code));
  const at = `installations.${index}`;
  const form = useFormContext<StoredDossier>();
  const named = useRef(code);
  /** Tests name their installations by code. */
  const followRename = (): void => {
    const old = named.current;
    if (!code || dossier.installations.some((each) => each.code === old)) return;
    for (const [test, { installations }] of dossier.tests.entries())
      form.setValue(
        `tests.${test}.installations`,
        installations.map((each) => (each === old ? code : each)),
      );
  };
  const clashes = assessment.identity.filter(({ path, rule }) => path[1] === index && rule === "ENABLE-1");
  return (
    <Group
      title={known?.code ?? t(m.installation, { number: index + 1 })}
      note={known ? undefined : t(m.fresh)}
      onRemove={onRemove}
    >
      <FieldRow>
        {!known && (
          <div onFocus={() => (named.current = code || named.current)} onBlur={followRename}>
            <TextField name={`${at}.code`} upperCase label={t(labels.code)} problemOf={checkedBy(t, newCodeProblem)} />
          </div>
        )}
        <TextField name={`${at}.name`} label={t(labels.name)} />
        <QuantityField name={`${at}.maxTenths`} label={t(labels.maxPower)} scale={POWER} />
      </FieldRow>
      <FieldRow>
        <EicField name={`${at}.eic`} registered={known?.eic} />
        <TextField name={`${at}.cil`} label={t(labels.cil)} hint={t(m.cilHint)} problemOf={checkedBy(t, cilProblem)} />
      </FieldRow>
      <Lacking faults={clashes} />
    </Group>
  );
}

export function InstallationsStep(): ReactNode {
  const t = useT();
  const { dossier, setting } = useDraft();
  const { fields, append, remove } = useFieldArray<StoredDossier, "installations">({ name: "installations" });
  const leftOut = setting.installations.filter(
    ({ code, unitCode }) => unitCode === dossier.unit.code && !dossier.installations.some((each) => each.code === code),
  );
  return (
    <>
      {fields.map(({ id }, index) =>
        // The typed values arrive one render after the row does.
        index < dossier.installations.length ? (
          <InstallationFields key={id} index={index} onRemove={() => remove(index)} />
        ) : null,
      )}
      <div className="flex flex-wrap gap-2">
        <Button onClick={() => append(blankInstallation({ technology: dossier.unit.technology }))}>
          <Plus />
          {t(m.add)}
        </Button>
        {leftOut.map((each) => (
          <Button key={each.code} onClick={() => append(blankInstallation(each))}>
            <Plus />
            {t(m.include, { code: each.code })}
          </Button>
        ))}
      </div>
    </>
  );
}
