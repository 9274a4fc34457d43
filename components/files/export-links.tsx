"use client";

import clsx from "clsx";
import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import type { ExportName } from "@/lib/exports/export-list";
import { withQuery } from "@/lib/routes";
import { FORMAT_NAMES, exportWords } from "./export-words";

interface ExportProps {
  name: ExportName;
  /** The page's own filters, such as `{ day, unit }`. */
  query?: Record<string, string | number | null | undefined>;
  /** What is exported, where the heading beside the links does not say. */
  label?: string;
}

function ExportLink({
  name,
  query = {},
  label,
  format,
  children,
}: ExportProps & { format: keyof typeof FORMAT_NAMES; children: ReactNode }): ReactNode {
  const t = useT();
  const description = t(label ? exportWords.downloadNamed : exportWords.download, {
    label: label ?? "",
    format: FORMAT_NAMES[format],
  });
  return (
    <a
      href={withQuery(`/exports/${name}.${format}`, query)}
      download
      aria-label={description}
      title={description}
      className={buttonClass({ variant: "ghost", small: true })}
    >
      {children}
    </a>
  );
}

/** A table as CSV and as a workbook. It goes in the `actions` of the table's card. */
export function ExportLinks(props: ExportProps): ReactNode {
  return (
    <span
      data-export
      className={clsx(
        "inline-flex items-center pl-2 text-xs text-muted print:hidden",
        props.label && "rounded-md border bg-surface",
      )}
    >
      <Download className="size-3.5 shrink-0" />
      {props.label && <span className="pr-1 pl-1.5 text-ink">{props.label}</span>}
      <ExportLink {...props} format="csv">
        {FORMAT_NAMES.csv}
      </ExportLink>
      <ExportLink {...props} format="xlsx">
        {FORMAT_NAMES.xlsx}
      </ExportLink>
    </span>
  );
}

export function XmlLink(props: ExportProps & { label: string }): ReactNode {
  return (
    <ExportLink {...props} format="xml">
      <Download className="!size-3.5" />
      {props.label}
    </ExportLink>
  );
}
