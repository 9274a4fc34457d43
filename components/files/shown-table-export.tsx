"use client";

import { Download } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { exportShownTable } from "@/app/exports/actions";
import { Button } from "@/components/ui/button";
import { callAction } from "@/components/ui/form/call-action";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { FORMAT_NAMES, exportWords } from "./export-words";
import { readShownTable } from "./read-shown-table";

const RELEASE_AFTER_MS = 60_000;

function save(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), RELEASE_AFTER_MS);
}

/** Exports the table just above it, as it is shown. It gives way to a card's own `ExportLinks`. */
export function ShownTableExport({ name }: { name: string }): ReactNode {
  const t = useT();
  const bar = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);

  async function exportAs(format: "csv" | "xlsx"): Promise<void> {
    const table = bar.current?.previousElementSibling?.querySelector("table");
    if (!table) return;
    const shown = readShownTable(table, t(common.actions));
    const outcome = await callAction(() => exportShownTable({ ...shown, format, locale: t.locale }));
    setFailed(!outcome.ok);
    if (outcome.ok)
      save(`${name}.${format}`, new Blob([new Uint8Array(outcome.value.content)], { type: outcome.value.mediaType }));
  }

  return (
    <div
      ref={bar}
      className="flex items-center justify-end px-2.5 py-0.5 print:hidden [section:has([data-export])_&]:hidden"
    >
      {failed && (
        <span role="alert" className="mr-2 text-xs text-danger">
          {t(common.notDone)}
        </span>
      )}
      <Download className="size-3.5 text-muted" />
      {(["csv", "xlsx"] as const).map((format) => (
        <Button
          key={format}
          variant="ghost"
          small
          title={t(exportWords.download, { format: FORMAT_NAMES[format] })}
          onClick={() => exportAs(format)}
        >
          {FORMAT_NAMES[format]}
        </Button>
      ))}
    </div>
  );
}
