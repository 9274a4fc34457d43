"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { searchCodesAction } from "@/app/operator/register/actions";
import { callAction } from "@/components/ui/form/call-action";
import type { FieldProps } from "@/components/ui/form/field";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { useT } from "@/components/ui/locale";
import { defineMessages } from "@/lib/i18n/text";
import type { CodeChoices } from "@/lib/register/code-choices";

const m = defineMessages({ hint: ["Escriba parte del código o del nombre", "Type part of the code or the name"] });

const TYPING_PAUSE_MS = 250;

interface CodeFieldProps extends FieldProps {
  choices: CodeChoices;
  /** The label of choosing nothing. */
  none?: string;
}

function SearchingField({ choices, none, ...props }: CodeFieldProps): ReactNode {
  const t = useT();
  const search = String(useWatch({ name: props.name }) ?? "");
  const [found, setFound] = useState(choices.options);
  const [{ source }, { name }, { setValue }] = [choices, props, useFormContext()];
  useEffect(() => {
    let current = true;
    const pause = setTimeout(async () => {
      const outcome = await callAction(() => searchCodesAction({ source, search }));
      if (!current || !outcome.ok) return;
      const { options } = outcome.value;
      setFound(options);
      const [meant, another] = options.filter(({ value }) => value.toLowerCase() === search.trim().toLowerCase());
      if (meant && !another) setValue(name, meant.value, { shouldDirty: true });
    }, TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(pause);
    };
  }, [source, search, name, setValue]);
  return <TextField hint={t(m.hint)} {...props} nullable={none !== undefined} suggestions={found} />;
}

/** A code of the register: a list where there are few, and a search where there are thousands. */
export function CodeField({ choices, ...props }: CodeFieldProps): ReactNode {
  return choices.complete ? (
    <SelectField {...props} options={choices.options} />
  ) : (
    <SearchingField {...props} choices={choices} />
  );
}
