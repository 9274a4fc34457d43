import type { ReactNode } from "react";
import { dismissStoppedRunAction } from "@/app/operator/settlement/actions";
import { Alert, FaultText } from "@/components/ui/alert";
import { ActionButton } from "@/components/ui/form/action-form";
import { formatDay } from "@/lib/i18n/format";
import { periodsOfDay } from "@/lib/market/periods";
import type { RunRequest } from "@/lib/settlement/settle-day";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function RunProgress({ request }: { request: RunRequest }): Promise<ReactNode> {
  const t = await getT();
  const [done, all] = [request.periodsDone, periodsOfDay(request.day).length];
  const label = t(m.underWay, { kind: m[request.kind], day: formatDay(request.day) });
  return (
    <span className="inline-flex items-center gap-2 whitespace-nowrap">
      <progress aria-label={label} className="h-2 w-28 accent-accent" max={all} value={done ?? 0} />
      <span className="text-xs text-muted">{done === null ? t(m.waiting) : t(m.progress, { done, all })}</span>
    </span>
  );
}

/** A run that is under way, or why it stopped. */
export async function RequestAlert({ request }: { request: RunRequest }): Promise<ReactNode> {
  const t = await getT();
  const values = { kind: m[request.kind], day: formatDay(request.day) };
  if (!request.stoppedBy) {
    return (
      <Alert title={t(m.underWay, values)}>
        <RunProgress request={request} />
      </Alert>
    );
  }
  const dismiss = (
    <ActionButton action={dismissStoppedRunAction} input={{ id: request.id }}>
      {t(m.dismiss)}
    </ActionButton>
  );
  return (
    <Alert tone="danger" title={t(m.stoppedTitle, values)} actions={dismiss}>
      <ul>
        {request.stoppedBy.map((fault) => (
          <li key={fault.message.en}>
            <FaultText fault={fault} />
          </li>
        ))}
      </ul>
    </Alert>
  );
}
