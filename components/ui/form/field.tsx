"use client";

import { type ReactNode, use, useEffect, useId } from "react";
import { type ControllerRenderProps, useController } from "react-hook-form";
import { useT } from "../locale";
import { common } from "../messages";
import { ShownFields } from "./action-form";

export interface FieldProps {
  /** The path in the action's input, such as `reason` or `installations.0.cil`. */
  name: string;
  label: string;
  hint?: string;
  required?: boolean;
}

export interface BoundField {
  field: ControllerRenderProps;
  /** Spread these on the control. */
  control: { id: string; "aria-invalid": boolean; "aria-required"?: boolean; "aria-describedby": string };
  error: string | undefined;
}

/** Binds a control to the surrounding form. `problem` is what is wrong with the value as typed, shown at once. */
export function useField({ name, required }: FieldProps, problemOf?: (value: unknown) => string | null): BoundField {
  const t = useT();
  const id = useId();
  const shown = use(ShownFields);
  useEffect(() => {
    shown?.add(name);
    return () => void shown?.delete(name);
  }, [shown, name]);
  const validate = (value: unknown): string | true =>
    problemOf?.(value) ?? (required && (value ?? "") === "" ? t(common.required) : true);
  const { field, fieldState } = useController({ name, rules: { validate } });
  const error = problemOf?.(field.value) ?? fieldState.error?.message;
  return {
    field,
    error,
    control: { id, "aria-invalid": Boolean(error), "aria-required": required, "aria-describedby": `${id}-note` },
  };
}

export function FieldNote({ id, error, hint }: { id: string; error?: string; hint?: string }): ReactNode {
  return (
    <p id={`${id}-note`} aria-live="polite" className={`text-xs empty:hidden ${error ? "text-danger" : "text-muted"}`}>
      {error ?? hint}
    </p>
  );
}

export function FieldFrame({
  label,
  hint,
  bound,
  children,
}: Pick<FieldProps, "label" | "hint"> & { bound: BoundField; children: ReactNode }): ReactNode {
  return (
    <div className="flex min-w-0 flex-col gap-1">
      <label htmlFor={bound.control.id} className="text-xs font-medium">
        {label}
      </label>
      {children}
      <FieldNote id={bound.control.id} error={bound.error} hint={hint} />
    </div>
  );
}

/** Fields side by side where there is room. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid grid-cols-[repeat(auto-fit,minmax(min(12rem,100%),1fr))] items-start gap-3">{children}</div>
  );
}
