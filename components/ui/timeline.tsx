import clsx from "clsx";
import type { ReactNode } from "react";
import type { Attachment } from "@/lib/attachments/attachment";
import { formatDateTime } from "@/lib/i18n/format";
import { type Instant, toIso } from "@/lib/market/periods";
import { AttachmentList } from "../attachments/attachment-list";
import { TONES, type Tone } from "./badge";

export interface TimelineEntry {
  id: number | string;
  at: Instant;
  author: string;
  /** What happened, such as a change of state. A plain message has none. */
  title?: ReactNode;
  tone?: Tone;
  /** What the author wrote; its line breaks are kept. */
  body?: string | null;
  attachments?: readonly Attachment[];
  extra?: ReactNode;
}

/** The events and messages of one matter, in the order given. */
export function Timeline({ label, entries }: { label: string; entries: readonly TimelineEntry[] }): ReactNode {
  return (
    <ol aria-label={label}>
      {entries.map((entry) => (
        <li key={entry.id} className="group flex gap-3">
          <div aria-hidden className="flex flex-col items-center">
            <span
              className={clsx("grid size-5 shrink-0 place-items-center rounded-full", TONES[entry.tone ?? "neutral"])}
            >
              <span className="size-2 rounded-full bg-current" />
            </span>
            <span className="w-px flex-1 bg-line group-last:hidden" />
          </div>
          <div className="flex min-w-0 flex-1 flex-col gap-1.5 pb-4 wrap-anywhere group-last:pb-0">
            <div className="flex flex-wrap items-baseline gap-x-2">
              <span className="font-medium">{entry.title ?? entry.author}</span>
              <span className="text-xs text-muted">
                {entry.title && `${entry.author} · `}
                <time dateTime={toIso(entry.at)}>{formatDateTime(entry.at)}</time>
              </span>
            </div>
            {entry.body && <p className="rounded-md bg-sunken px-3 py-2 whitespace-pre-wrap">{entry.body}</p>}
            {entry.extra}
            <AttachmentList attachments={entry.attachments ?? []} />
          </div>
        </li>
      ))}
    </ol>
  );
}
