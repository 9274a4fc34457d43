"use client";

import type { ReactNode } from "react";
import { formatPeriod } from "@/lib/i18n/format";
import {
  type Instant,
  dayOf,
  isMarketDay,
  periodByNumber,
  periodNumber,
  periodsOfDay,
  startOfDay,
} from "@/lib/market/periods";
import { DateInput } from "../date-input";
import { useT } from "../locale";
import { common } from "../messages";
import { FieldFrame, type FieldProps, useField } from "./field";

/** A day and one of its periods. Its value is the period's start, and the form must give it a default. */
export function PeriodField(props: FieldProps): ReactNode {
  const t = useT();
  const bound = useField(props, (value) => (Number.isNaN(value) ? t(common.incompleteTime) : null));
  const { field, control } = bound;
  const period = Number.isNaN(field.value) ? null : (field.value as Instant);
  const moveTo = (day: string): void =>
    field.onChange(
      isMarketDay(day) ? (periodByNumber(day, period === null ? 1 : periodNumber(period)) ?? startOfDay(day)) : NaN,
    );
  return (
    <FieldFrame {...props} bound={bound}>
      <div className="flex flex-wrap gap-2">
        <DateInput
          aria-label={t(common.day)}
          defaultValue={period === null ? "" : dayOf(period)}
          onChange={({ target }) => moveTo(target.value)}
        />
        <select
          {...field}
          {...control}
          className="control h-8 flex-1"
          value={period ?? ""}
          onChange={({ target }) => field.onChange(Number(target.value))}
        >
          {(period === null ? [] : periodsOfDay(dayOf(period))).map((start) => (
            <option key={start} value={start}>
              {formatPeriod(start)}
            </option>
          ))}
        </select>
      </div>
    </FieldFrame>
  );
}
