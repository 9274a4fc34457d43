"use client";

import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Empty } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import type { DescribedChange } from "@/lib/audit/describe-change";
import type { AuditView } from "@/lib/audit/read-audit";
import { formatDateTime } from "@/lib/i18n/format";
import { keyedEntries } from "./keyed-entries";
import { m } from "./messages";

const FIELDS_OPEN = 6;

/** What an entry changed, field by field. A long list starts folded, as do values that were only entered. */
export function ChangedFields({ edit, fields, unlisted }: DescribedChange): ReactNode {
  const t = useT();
  if (fields.length === 0) return null;
  const list = (
    <ul className="text-xs wrap-anywhere">
      {fields.map(({ label, before, after }, index) => (
        <li key={index}>
          <span className="text-muted">{t(label)}: </span>
          {edit && (
            <>
              <span className="text-muted">{t(before ?? m.noValue)}</span>
              <ArrowRight role="img" aria-label={t(m.becomes)} className="mx-1 inline size-3 text-muted" />
            </>
          )}
          {t(after ?? m.noValue)}
        </li>
      ))}
      {unlisted > 0 && <li className="text-muted">{t(m.unlisted, { count: unlisted })}</li>}
    </ul>
  );
  if (edit && fields.length <= FIELDS_OPEN) return list;
  return (
    <details>
      <summary className="w-fit py-1 text-xs text-muted">{t(m.values, { count: fields.length + unlisted })}</summary>
      {list}
    </details>
  );
}

export function HistoryList({ entries }: { entries: AuditView[] }): ReactNode {
  const t = useT();
  if (entries.length === 0) return <Empty title={t(m.none)} />;
  return (
    <ol className="divide-y">
      {keyedEntries(entries).map(([key, entry]) => (
        <li key={key} className="flex flex-wrap gap-x-4 gap-y-0.5 px-4 py-2">
          <p className="w-36 shrink-0 text-xs text-muted">
            {formatDateTime(entry.at, true)}
            <span className="block truncate">{entry.userId === null ? t(m.system) : entry.actorName}</span>
          </p>
          <div className="min-w-0 flex-1 basis-56">
            <p className="wrap-anywhere">{t(entry.summary)}</p>
            <ChangedFields edit={entry.edit} fields={entry.fields} unlisted={entry.unlisted} />
          </div>
        </li>
      ))}
    </ol>
  );
}
