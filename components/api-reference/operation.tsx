import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { TONES } from "@/components/ui/badge";
import { CopyBox } from "@/components/ui/copy";
import { Facts } from "@/components/ui/layout";
import type { ReferenceEntry } from "@/lib/api/reference";
import type { Translate } from "@/lib/i18n/text";
import { roleNames } from "@/lib/verbs/actor";
import { m } from "./messages";

const METHOD_TONES: Record<string, string> = { GET: TONES.accent, DELETE: TONES.danger };

export function Code({ children }: { children: string }): ReactNode {
  return (
    <pre className="rounded-lg border bg-sunken px-3 py-2 font-mono text-xs leading-5 whitespace-pre-wrap wrap-anywhere">
      {children}
    </pre>
  );
}

function Shape({ title, children }: { title: string; children: string | null }): ReactNode {
  if (!children) return null;
  return (
    <div className="min-w-0">
      <h3 className="mb-1 text-xs font-medium">{title}</h3>
      <Code>{children}</Code>
    </div>
  );
}

export function Operation({ t, entry }: { t: Translate; entry: ReferenceEntry }): ReactNode {
  const { method, path, roles, scope } = entry;
  const who = roles.map((role) => t(roleNames[role])).join(", ") || t(m.anyone);
  const parameters = entry.parameters.map(({ name, required, type }) => `${name}${required ? "" : "?"}: ${type}`);
  return (
    <details id={entry.id} className="group border-b last:border-b-0">
      <summary className="flex list-none flex-wrap items-center gap-x-3 gap-y-0.5 px-4 py-2 -outline-offset-2 hover:bg-page">
        <ChevronRight className="size-4 shrink-0 text-muted group-open:rotate-90" />
        <span
          className={`w-16 rounded py-0.5 text-center font-mono text-xs font-medium ${METHOD_TONES[method] ?? TONES.good}`}
        >
          {method}
        </span>
        <span className="font-mono text-[0.8125rem] font-medium sm:w-52">{path}</span>
        <span className="text-muted max-sm:basis-full max-sm:pl-7">{entry.summary}</span>
      </summary>
      <div className="flex flex-col gap-3 px-4 pt-1 pb-4 sm:pl-11">
        {entry.description && <p className="max-w-3xl">{entry.description}</p>}
        <Facts
          items={
            scope
              ? [
                  [t(m.who), who],
                  [t(m.scope), scope],
                ]
              : [[t(m.who), who]]
          }
        />
        <div className="grid items-start gap-3 lg:grid-cols-2">
          <div className="flex min-w-0 flex-col gap-3">
            <Shape title={t(m.parameters)}>{parameters.join("\n")}</Shape>
            <Shape title={t(m.body)}>{entry.body}</Shape>
            <div>
              <h3 className="mb-1 text-xs font-medium">curl</h3>
              <CopyBox label={t(m.example, { route: `${method} ${path}` })} text={entry.curl} />
            </div>
          </div>
          <Shape title={t(m.reply, { status: entry.status })}>{entry.reply}</Shape>
        </div>
      </div>
    </details>
  );
}
