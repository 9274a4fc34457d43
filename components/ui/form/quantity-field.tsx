"use client";

import { type ReactNode, useState } from "react";
import { type Scale, decimalMarkOf, formatQuantity, isFault, parseQuantity } from "@/lib/market/quantities";
import { useT } from "../locale";
import { faultLine } from "./action-form";
import { FieldFrame, type FieldProps, useField } from "./field";

/** A figure typed in the reader's notation. Its value is the scale's integer, `null` when empty, or `NaN` while unreadable. */
export function QuantityField({ scale, ...props }: FieldProps & { scale: Scale }): ReactNode {
  const { locale } = useT();
  const [typed, setTyped] = useState<{ text: string; value: number | null } | null>(null);
  const read = (text: string): ReturnType<typeof parseQuantity> | null =>
    text.trim() === "" ? null : parseQuantity(text, scale, decimalMarkOf(locale));
  const bound = useField(props, (value) => {
    const found = Number.isNaN(value) ? read(typed?.text ?? "") : null;
    return isFault(found) ? faultLine(found, locale) : null;
  });
  const { field, control } = bound;
  const value = (field.value as number | null | undefined) ?? null;
  const text =
    typed && Object.is(typed.value, value)
      ? typed.text
      : value === null
        ? ""
        : formatQuantity(value, scale, locale, false);
  return (
    <FieldFrame {...props} label={scale.unit ? `${props.label} (${scale.unit})` : props.label} bound={bound}>
      <input
        {...field}
        {...control}
        className="control w-full text-right"
        autoComplete="off"
        value={text}
        onChange={({ target }) => {
          const found = read(target.value);
          const next = isFault(found) ? NaN : found;
          setTyped({ text: target.value, value: next });
          field.onChange(next);
        }}
      />
    </FieldFrame>
  );
}
