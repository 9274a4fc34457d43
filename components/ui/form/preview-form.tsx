"use client";

import { type ReactNode, useState } from "react";
import type { Outcome } from "@/lib/market/fault";
import type { ButtonLook } from "../button";
import { ActionForm } from "./action-form";

const LOOK_MS = 600;

interface PreviewFormProps<Input, Value> {
  preview: (input: Input) => Promise<Outcome<Value>>;
  action: (input: Input) => Promise<Outcome<Value>>;
  defaults?: Partial<Input>;
  previewLabel: string;
  confirmLabel: string;
  variant?: ButtonLook["variant"];
  show: (value: Value) => ReactNode;
  children?: ReactNode;
}

/** An `ActionForm` in two steps: it shows what the action would do, and runs it only for the values that were shown. */
export function PreviewForm<Input, Value>(props: PreviewFormProps<Input, Value>): ReactNode {
  const [seen, setSeen] = useState<{ input: string; value: Value } | null>(null);
  const step = async (input: Input): Promise<Outcome<Value>> => {
    const key = JSON.stringify(input);
    if (seen?.input === key) return props.action(input);
    const outcome = await props.preview(input);
    setSeen(outcome.ok ? { input: key, value: outcome.value } : null);
    // The button stays disabled for a moment, so that a double click or Enter does not confirm unseen.
    if (outcome.ok) await new Promise((resolve) => setTimeout(resolve, LOOK_MS));
    // Not done yet, and nothing is wrong: the form stays as it is.
    return outcome.ok ? { ok: false, faults: [] } : outcome;
  };
  return (
    <ActionForm
      action={step}
      defaults={props.defaults}
      variant={seen ? props.variant : undefined}
      submitLabel={seen ? props.confirmLabel : props.previewLabel}
      onDone={() => setSeen(null)}
    >
      <div className="contents" onChange={() => setSeen(null)}>
        {props.children}
      </div>
      <div aria-live="polite" className="flex flex-col gap-3 empty:hidden">
        {seen && props.show(seen.value)}
      </div>
    </ActionForm>
  );
}
