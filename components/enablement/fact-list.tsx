"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { groupBy } from "@/lib/collections";
import type { Fact, FactValue } from "@/lib/enablement/facts";
import { defineMessages } from "@/lib/i18n/text";
import { AttachmentList } from "../attachments/attachment-list";
import { useT } from "../ui/locale";

const m = defineMessages({ before: ["Antes:", "Before:"], added: ["Nuevo", "New"] });

function Value({ value }: { value: FactValue }): ReactNode {
  const t = useT();
  if (value === null) return <span className="text-muted">—</span>;
  return Array.isArray(value) ? <AttachmentList attachments={value} /> : t(value);
}

/** What was declared, a row for each installation or test, with what changed picked out. */
export function FactList({ facts }: { facts: Fact[] }): ReactNode {
  const t = useT();
  return [...groupBy(facts, (fact) => t(fact.subject))].map(([subject, own]) => (
    <div key={subject}>
      <h3 className="text-xs font-semibold wrap-anywhere">{subject}</h3>
      <dl className="-mx-1.5 flex flex-wrap items-start gap-x-3 gap-y-0.5">
        {own.map(({ label, value, change }) => (
          <div
            key={label.en}
            className={clsx("max-w-full rounded px-1.5 py-0.5 wrap-anywhere", change && "bg-warn-soft")}
          >
            <dt className="text-xs text-muted">{t(label)}</dt>
            <dd>
              <Value value={value} />
            </dd>
            {change && (
              <dd className="flex flex-wrap items-center gap-1 text-xs text-warn">
                {t(change.before === null ? m.added : m.before)} {change.before && <Value value={change.before} />}
              </dd>
            )}
          </div>
        ))}
      </dl>
    </div>
  ));
}
