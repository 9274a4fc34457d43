"use client";

import { type ReactNode, createContext, useState, useTransition } from "react";
import { type FieldValues, FormProvider, useForm } from "react-hook-form";
import { type Fault, type Outcome, PORTAL_RULES } from "@/lib/market/fault";
import { FaultsAlert } from "../alert";
import { Button, type ButtonLook } from "../button";
import { Dialog, useCloseDialog } from "../dialog";
import { useT } from "../locale";
import { common } from "../messages";
import { callAction } from "./call-action";
import { useLeaveGuard } from "./use-leave-guard";

/** The names of the fields on screen; a fault about any other is shown above the button. */
export const ShownFields = createContext<Set<string> | null>(null);

export function faultLine(fault: Fault, locale: keyof Fault["message"]): string {
  return fault.message[locale] + (/\d$/.test(fault.rule) ? ` (${fault.rule})` : "");
}

interface ActionFormProps<Input, Value> {
  action: (input: Input) => Promise<Outcome<Value>>;
  /** Starting values. Those with no field, such as an id, are sent as they are. */
  defaults?: Partial<Input>;
  /** The defaults are a stored record: a field left untouched follows it, and leaving with changes asks first. */
  stored?: boolean;
  submitLabel?: string;
  variant?: ButtonLook["variant"];
  /** Shown beside the button after a success, outside a dialog. */
  doneLabel?: string;
  resetOnDone?: boolean;
  onDone?: (value: Value) => void;
  children?: ReactNode;
}

/** A form for a server action. Its fields hold the action's own types, and the server's faults appear at them. */
export function ActionForm<Input, Value>(props: ActionFormProps<Input, Value>): ReactNode {
  const t = useT();
  const closeDialog = useCloseDialog();
  const form = useForm<FieldValues>({
    defaultValues: props.defaults as FieldValues,
    mode: "onTouched",
    ...(props.stored && {
      values: props.defaults as FieldValues,
      resetOptions: { keepDirtyValues: true, keepErrors: true },
    }),
  });
  const dirty = Object.keys(form.formState.dirtyFields).length > 0;
  useLeaveGuard(dirty && Boolean(props.stored));
  const [shown] = useState(() => new Set<string>());
  const [faults, setFaults] = useState<Fault[]>([]);
  const [done, setDone] = useState(false);

  const submit = form.handleSubmit(async (values) => {
    // Values with no field follow the page, which may have been refreshed since the form first appeared.
    const fieldRoots = new Set([...shown].map((name) => name.split(".")[0]));
    const fixed = Object.entries(props.defaults ?? {}).filter(
      ([name]) => !fieldRoots.has(name) && !form.getFieldState(name).isDirty,
    );
    const outcome = await callAction(() => props.action({ ...values, ...Object.fromEntries(fixed) } as Input));
    const found = outcome.ok ? [] : outcome.faults;
    const atField = found.filter((fault) => shown.has(fault.path.join(".")));
    atField.forEach((fault, index) =>
      form.setError(fault.path.join("."), { message: faultLine(fault, t.locale) }, { shouldFocus: index === 0 }),
    );
    setFaults(found.filter((fault) => !atField.includes(fault)));
    setDone(outcome.ok);
    if (!outcome.ok) return;
    if (props.resetOnDone) form.reset();
    else if (props.stored) form.reset(values, { keepDirtyValues: false });
    props.onDone?.(outcome.value);
    closeDialog?.();
  });

  return (
    <FormProvider {...form}>
      <ShownFields value={shown}>
        <form
          noValidate
          method="post"
          data-dirty={dirty || undefined}
          className="flex flex-col gap-3"
          onChange={() => setDone(false)}
          onSubmit={(event) => {
            event.stopPropagation();
            void submit(event);
          }}
        >
          {props.children}
          <FaultsAlert faults={faults} />
          {faults.some((fault) => fault.rule === PORTAL_RULES.signIn && fault.path.length === 0) && (
            <a className="link" href="/sign-in" target="_blank">
              {t(common.signInAgain)}
            </a>
          )}
          <div className="flex flex-wrap items-center gap-2">
            <Button type="submit" variant={props.variant ?? "primary"} disabled={form.formState.isSubmitting}>
              {props.submitLabel ?? t(common.save)}
            </Button>
            {closeDialog && <Button onClick={closeDialog}>{t(common.cancel)}</Button>}
            <span role="status" className="text-good">
              {done && !closeDialog && (props.doneLabel ?? t(common.saved))}
            </span>
          </div>
        </form>
      </ShownFields>
    </FormProvider>
  );
}

interface ActionButtonProps<Input> extends ButtonLook {
  action: (input: Input) => Promise<Outcome<unknown>>;
  input: Input;
  children: ReactNode;
}

/** One click, one action. To ask first, put an `ActionForm` in a `DialogButton`. */
export function ActionButton<Input>({ action, input, children, ...look }: ActionButtonProps<Input>): ReactNode {
  const t = useT();
  const [pending, start] = useTransition();
  const [faults, setFaults] = useState<Fault[]>([]);
  const run = (): void =>
    start(async () => {
      const outcome = await callAction(() => action(input));
      setFaults(outcome.ok ? [] : outcome.faults);
    });
  return (
    <>
      <Button {...look} disabled={pending} onClick={run}>
        {children}
      </Button>
      {faults.length > 0 && (
        <Dialog title={t(common.notDone)} onClose={() => setFaults([])}>
          <FaultsAlert faults={faults} />
        </Dialog>
      )}
    </>
  );
}
