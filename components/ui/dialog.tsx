"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import { type ReactNode, createContext, use, useEffect, useId, useRef, useState } from "react";
import { Button, type ButtonLook } from "./button";
import { useT } from "./locale";
import { common } from "./messages";

const CloseDialog = createContext<(() => void) | null>(null);

/** Closes the dialog around the caller; `null` outside one. */
export function useCloseDialog(): (() => void) | null {
  return use(CloseDialog);
}

interface DialogProps {
  title: string;
  wide?: boolean;
  children: ReactNode;
}

/** Open for as long as it is rendered. The browser's own dialog keeps the focus inside and closes on Escape. */
export function Dialog({ title, wide, onClose, children }: DialogProps & { onClose: () => void }): ReactNode {
  const t = useT();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (!dialog.current?.open) dialog.current?.showModal();
  }, []);
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={(event) => {
        const typed = event.target === dialog.current && dialog.current.querySelector("form[data-dirty]");
        if (typed && event.cancelable && !confirm(t(common.discardTyped))) event.preventDefault();
      }}
      onClose={(event) => event.target === dialog.current && onClose()}
      className={clsx(
        "m-auto w-[calc(100%-1.5rem)] rounded-xl border bg-surface p-5 text-left text-sm font-normal whitespace-normal text-ink shadow-xl backdrop:bg-veil",
        wide ? "max-w-4xl" : "max-w-lg",
      )}
    >
      <h2 id={titleId} className="mb-4 pr-8 text-base font-semibold">
        {title}
      </h2>
      <CloseDialog value={close}>
        <div className="flex flex-col gap-3">{children}</div>
      </CloseDialog>
      <Button variant="ghost" small aria-label={t(common.close)} onClick={close} className="absolute top-4 right-4">
        <X />
      </Button>
    </dialog>
  );
}

interface DialogButtonProps extends DialogProps, ButtonLook {
  label: ReactNode;
  /** The button is gone, but a dialog already open keeps what was typed, for the server to refuse with a reason. */
  withdrawn?: boolean;
}

/** A button that opens its children in a dialog. An `ActionForm` inside closes it on success. */
export function DialogButton({ label, title, wide, withdrawn, children, ...look }: DialogButtonProps): ReactNode {
  // The page may move on to the next day behind an open form, which is still about the day that it was opened for.
  const [openTitle, setOpenTitle] = useState<string | null>(null);
  return (
    <>
      {!withdrawn && (
        <Button {...look} aria-haspopup="dialog" onClick={() => setOpenTitle(title)}>
          {label}
        </Button>
      )}
      {openTitle !== null && (
        <Dialog title={openTitle} wide={wide} onClose={() => setOpenTitle(null)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
