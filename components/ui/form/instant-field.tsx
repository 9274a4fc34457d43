"use client";

import { type ReactNode, useState } from "react";
import { formatTime } from "@/lib/i18n/format";
import { type Instant, instantsAtWallTime, isMarketDay, wallTime } from "@/lib/market/periods";
import { DateInput } from "../date-input";
import { useT } from "../locale";
import { common } from "../messages";
import { FieldFrame, type FieldProps, useField } from "./field";

function readings(local: string): Instant[] {
  const [day, time] = local.split("T");
  return isMarketDay(day) && time ? instantsAtWallTime(day, time) : [];
}

function toLocal(instant: Instant): string {
  const { day, time } = wallTime(instant);
  return `${day}T${time.slice(0, 5)}`;
}

/** A date and time in Madrid, whatever the browser's zone (TIME-1). Its value is an instant, or `null` when empty. */
export function InstantField(props: FieldProps): ReactNode {
  const t = useT();
  const [typed, setTyped] = useState("");
  const bound = useField(props, (value) =>
    Number.isNaN(value) ? t(isMarketDay(typed.slice(0, 10)) ? common.skippedTime : common.incompleteTime) : null,
  );
  const { field, control } = bound;
  const value = (field.value as Instant | null | undefined) ?? null;
  const local = value === null ? "" : Number.isNaN(value) ? typed : toLocal(value);
  const choices = readings(local);
  return (
    <FieldFrame {...props} hint={props.hint ?? t(common.madridTime)} bound={bound}>
      <DateInput
        {...field}
        {...control}
        type="datetime-local"
        value={local}
        onChange={({ target }) => {
          setTyped(target.value);
          field.onChange(target.value === "" ? null : (readings(target.value)[0] ?? NaN));
        }}
      />
      {choices.length > 1 && (
        <select
          className="control h-8"
          aria-label={t(common.repeatedTime)}
          value={value ?? ""}
          onChange={({ target }) => field.onChange(Number(target.value))}
        >
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {formatTime(choice)}
            </option>
          ))}
        </select>
      )}
    </FieldFrame>
  );
}
