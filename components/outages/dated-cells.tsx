import type { ReactNode } from "react";
import { HistoryButton } from "@/components/audit/history-button";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { common } from "@/components/ui/messages";
import { Tabs } from "@/components/ui/navigation";
import { formatDateTime } from "@/lib/i18n/format";
import type { Instant, Span } from "@/lib/market/periods";
import type { Effects } from "@/lib/operations/watch-offers";
import { withQuery } from "@/lib/routes";
import type { Action } from "@/lib/web/action";
import { getT, pageNow } from "@/lib/web/page";
import { EffectForm } from "./effect-form";
import { m } from "./messages";

/* The parts that the tables of unavailabilities, deviations and security limits share. */

type Dated = Span & { id: number; reason: string; toldBy?: string | null; cancelledAt: Instant | null };

export async function DatedTabs({ path, past }: { path: string; past: boolean }): Promise<ReactNode> {
  const t = await getT();
  const tabs = [
    { href: path, label: t(m.standing), current: !past },
    { href: withQuery(path, { show: "past" }), label: t(m.past), current: past },
  ];
  return <Tabs label={t(common.state)} tabs={tabs} />;
}

export async function DatedHeadings(): Promise<ReactNode> {
  const t = await getT();
  return (
    <>
      {[common.from, common.until, common.state, common.reason].map((heading) => (
        <th key={heading.en}>{t(heading)}</th>
      ))}
      <th>
        <span className="sr-only">{t(common.actions)}</span>
      </th>
    </>
  );
}

interface DatedCellsProps {
  row: Dated;
  name: string;
  subject: string;
  /** For a viewer who may change the row. */
  change?: {
    form: ReactNode;
    cancel: Action<{ id: number }, Effects>;
    previewCancel: Action<{ id: number }, Effects>;
  };
}

export async function DatedCells({ row, name, subject, change }: DatedCellsProps): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const state =
    row.cancelledAt !== null ? "cancelled" : now < row.startsAt ? "coming" : now < row.endsAt ? "current" : "over";
  const tones = { cancelled: "neutral", coming: "accent", current: "warn", over: "neutral" } as const;
  return (
    <>
      <td className="whitespace-nowrap">{formatDateTime(row.startsAt)}</td>
      <td className="whitespace-nowrap">{formatDateTime(row.endsAt)}</td>
      <td>
        <Badge tone={tones[state]}>{t(m[state])}</Badge>
      </td>
      <td className="min-w-44 wrap-anywhere">
        {row.reason}
        {row.toldBy && <span className="block text-xs text-muted">{t(m.enteredByOperator, { how: row.toldBy })}</span>}
      </td>
      <td>
        <div className="flex justify-end gap-1">
          {change && state !== "cancelled" && (
            <>
              <DialogButton small wide label={t(m.change)} title={t(m.changeOf, { name })}>
                {change.form}
              </DialogButton>
              <DialogButton small wide label={t(m.cancel)} title={t(m.cancelOf, { name })}>
                <EffectForm cancels preview={change.previewCancel} action={change.cancel} defaults={{ id: row.id }}>
                  <p>{t(m.cancelHint)}</p>
                </EffectForm>
              </DialogButton>
            </>
          )}
          <HistoryButton subject={subject} name={name} />
        </div>
      </td>
    </>
  );
}
