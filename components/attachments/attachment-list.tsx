"use client";

import { FileImage, FileText, X } from "lucide-react";
import type { ReactNode } from "react";
import { type Attachment, MEGABYTE, attachmentHref } from "@/lib/attachments/attachment";
import { type Locale, defineMessages } from "@/lib/i18n/text";
import { Button } from "../ui/button";
import { useT } from "../ui/locale";

const m = defineMessages({ remove: ["Quitar {name}", "Remove {name}"] });

function formatSize(size: number, locale: Locale): string {
  if (size < MEGABYTE) return `${Math.ceil(size / 1024)} kB`;
  return `${(size / MEGABYTE).toLocaleString(locale, { maximumFractionDigits: 1 })} MB`;
}

interface AttachmentListProps {
  attachments: readonly Attachment[];
  onRemove?: (attachment: Attachment) => void;
}

export function AttachmentList({ attachments, onRemove }: AttachmentListProps): ReactNode {
  const t = useT();
  if (attachments.length === 0) return null;
  return (
    <ul className="flex flex-wrap gap-1.5">
      {attachments.map((file) => {
        const Icon = file.mediaType === "application/pdf" ? FileText : FileImage;
        return (
          <li
            key={file.id}
            title={`SHA-256 ${file.sha256}`}
            className="flex min-h-7 max-w-full items-center gap-1.5 rounded-md border bg-surface px-2 text-xs has-[button]:pr-0"
          >
            <Icon className="size-4 shrink-0 text-muted" />
            <a className="link truncate py-1" href={attachmentHref(file)} download>
              {file.name}
            </a>
            <span className="whitespace-nowrap text-muted">{formatSize(file.size, t.locale)}</span>
            {onRemove && (
              <Button
                variant="ghost"
                small
                aria-label={t(m.remove, { name: file.name })}
                onClick={() => onRemove(file)}
              >
                <X />
              </Button>
            )}
          </li>
        );
      })}
    </ul>
  );
}
