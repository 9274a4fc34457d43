"use client";

import clsx from "clsx";
import { FileSpreadsheet, Upload } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { buttonClass } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { FILE_LIMITS, MEGABYTE } from "@/lib/formats/limits";
import { m } from "./messages";

interface FilePickerProps {
  /** The name of the file in hand, if there is one. */
  chosen: string | null;
  busy: boolean;
  onFile: (file: File) => void;
}

/** Takes a file that is chosen, dropped or pasted. */
export function FilePicker({ chosen, busy, onFile }: FilePickerProps): ReactNode {
  const t = useT();
  const [over, setOver] = useState(false);
  const take = (file: File | undefined): void => {
    if (file && !busy) onFile(file);
  };

  useEffect(() => {
    const paste = ({ clipboardData, target }: ClipboardEvent): void => {
      if (target instanceof Element && target.matches("input:not([type=file]), textarea")) return;
      const text = clipboardData?.getData("text/plain");
      // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
      take(text?.includes("\n") ? new File([text, "\n"], t(m.pasted)) : clipboardData?.files[0]);
    };
    document.addEventListener("paste", paste);
    return () => document.removeEventListener("paste", paste);
  });

  return (
    <div
      className={clsx(
        "flex items-center gap-x-4 gap-y-2 rounded-lg border border-dashed px-4",
        chosen ? "flex-wrap justify-between py-3" : "flex-col py-10 text-center",
        over ? "border-accent bg-accent-soft" : "border-edge bg-surface",
      )}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        take(event.dataTransfer.files[0]);
      }}
    >
      {chosen && (
        <p className="flex min-w-0 items-center gap-2 font-medium wrap-anywhere">
          <FileSpreadsheet className="size-5 shrink-0 text-muted" />
          {chosen}
        </p>
      )}
      <label
        className={buttonClass(
          { variant: chosen ? "secondary" : "primary" },
          "relative cursor-pointer outline-offset-1 outline-accent has-focus-visible:outline-2",
        )}
      >
        <Upload />
        {t(chosen ? m.chooseAnother : m.choose)}
        <input
          type="file"
          className="sr-only"
          aria-disabled={busy}
          onClick={(event) => busy && event.preventDefault()}
          onChange={({ target }) => {
            take(target.files?.[0]);
            // So that the same file, mended, can be chosen again.
            target.value = "";
          }}
        />
      </label>
      {!chosen && (
        <>
          <p>{t(m.drop)}</p>
          <p className="text-xs text-muted">{t(m.sizeHint, { limit: FILE_LIMITS.bytes / MEGABYTE })}</p>
        </>
      )}
    </div>
  );
}
