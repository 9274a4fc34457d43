"use client";

import { type ReactNode, useState } from "react";
import { powerText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { isBeyondPower } from "@/lib/market/plausibility";
import { type Scale, decimalMarkOf, formatQuantity, isFault, parseQuantity, toNumber } from "@/lib/market/quantities";
import { useT } from "../locale";
import { faultLine } from "./action-form";
import { FieldFrame, type FieldProps, useField } from "./field";
import { useRangePaste } from "./use-range-paste";

const m = defineMessages({ beyond: ["Supera la potencia máxima, {max}.", "Above the maximum power, {max}."] });

interface QuantityFieldProps extends FieldProps {
  scale: Scale;
  /** For a period's energy: the unit's power, well above which the figure gets a warning. */
  powerTenths?: number;
}

/** A figure typed in the reader's notation. Its value is the scale's integer, `null` when empty, or `NaN` while unreadable. */
export function QuantityField({ scale, powerTenths, ...props }: QuantityFieldProps): ReactNode {
  const t = useT();
  const { locale } = t;
  const mark = decimalMarkOf(locale);
  const [typed, setTyped] = useState<{ text: string; value: number | null } | null>(null);
  const read = (text: string): ReturnType<typeof parseQuantity> | null =>
    // With three decimals, `112.345` is as likely a figure written the other way as one with a thousands mark.
    text.trim() === "" ? null : parseQuantity(text, scale, scale.decimals < 3 || text.includes(mark) ? mark : null);
  const onPaste = useRangePaste(props.name, scale);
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
        onPaste={onPaste}
        onChange={({ target }) => {
          const found = read(target.value);
          const next = isFault(found) ? NaN : found;
          setTyped({ text: target.value, value: next });
          field.onChange(next);
        }}
      />
      {powerTenths !== undefined && value !== null && isBeyondPower(toNumber(value, scale) * 10, powerTenths) && (
        <p role="status" className="text-xs text-warn">
          {t(m.beyond, { max: powerText(powerTenths) })}
        </p>
      )}
    </FieldFrame>
  );
}
