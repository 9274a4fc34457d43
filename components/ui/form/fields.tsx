"use client";

import type { ReactNode } from "react";
import { DateInput } from "../date-input";
import { useT } from "../locale";
import { common } from "../messages";
import type { Option } from "../navigation";
import { FieldFrame, FieldNote, type FieldProps, useField } from "./field";

interface TextFieldProps extends FieldProps {
  type?: "text" | "email" | "password" | "tel" | "date";
  autoComplete?: string;
  /** Makes it a box of several lines. */
  rows?: number;
  /** An empty box is `null` rather than an empty text. */
  nullable?: boolean;
  /** For a code: what is typed turns to capitals. */
  upperCase?: boolean;
  suggestions?: Option[];
  /** Checked on each keystroke. */
  problemOf?: (text: string) => string | null;
}

export function TextField({
  type = "text",
  autoComplete = "off",
  rows,
  nullable,
  upperCase,
  suggestions,
  problemOf,
  ...props
}: TextFieldProps): ReactNode {
  const bound = useField(props, (value) => (value ? (problemOf?.(String(value)) ?? null) : null));
  const { field, control } = bound;
  const listId = suggestions && `${control.id}-list`;
  const shared = {
    ...field,
    ...control,
    value: (field.value as string | null | undefined) ?? "",
    onChange: ({ target }: { target: { value: string } }): void =>
      field.onChange(nullable && target.value === "" ? null : upperCase ? target.value.toUpperCase() : target.value),
  };
  return (
    <FieldFrame {...props} bound={bound}>
      {rows ? (
        <textarea {...shared} className="control w-full" rows={rows} />
      ) : type === "date" ? (
        <DateInput {...shared} />
      ) : (
        <input {...shared} className="control w-full" type={type} autoComplete={autoComplete} list={listId} />
      )}
      {suggestions && (
        <datalist id={listId}>
          {suggestions.map((option) => (
            <option key={option.value} {...option} />
          ))}
        </datalist>
      )}
    </FieldFrame>
  );
}

interface SelectFieldProps extends FieldProps {
  options: { value: string | number; label: string }[];
  /** The label of choosing nothing, which is `null`. */
  none?: string;
}

export function SelectField({ options, none, ...props }: SelectFieldProps): ReactNode {
  const t = useT();
  const bound = useField(props);
  const { field, control } = bound;
  const chosen = String(field.value ?? "");
  return (
    <FieldFrame {...props} bound={bound}>
      <select
        {...field}
        {...control}
        className="control h-8 w-full"
        value={chosen}
        onChange={({ target }) =>
          field.onChange(options.find((option) => String(option.value) === target.value)?.value ?? null)
        }
      >
        {(none !== undefined || chosen === "") && <option value="">{none ?? t(common.choose)}</option>}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
    </FieldFrame>
  );
}

/** With `value`, it is one of several boxes that share a name and make a list. */
export function CheckboxField({ value, ...props }: FieldProps & { value?: string }): ReactNode {
  const { field, control, error } = useField(props);
  const list: unknown[] = Array.isArray(field.value) ? field.value : [];
  const toggle = (checked: boolean): void =>
    field.onChange(value === undefined ? checked : checked ? [...list, value] : list.filter((each) => each !== value));
  return (
    <div>
      <label className="flex min-h-6 items-center gap-2">
        <input
          {...field}
          {...control}
          type="checkbox"
          className="size-4 shrink-0"
          value={value ?? "on"}
          checked={value === undefined ? field.value === true : list.includes(value)}
          onChange={({ target }) => toggle(target.checked)}
        />
        {props.label}
      </label>
      <FieldNote id={control.id} error={error} hint={props.hint} />
    </div>
  );
}
