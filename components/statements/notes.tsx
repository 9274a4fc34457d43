import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { formatDayPeriod, moneyText } from "@/lib/i18n/format";
import { statementHref } from "@/lib/routes";
import type { DailyStatement, PendingAdjustment } from "@/lib/settlement/read-statement";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function PendingAdjustments({ adjustments }: { adjustments: PendingAdjustment[] }): Promise<ReactNode> {
  const t = await getT();
  if (adjustments.length === 0) return null;
  return (
    <Alert title={t(m.pendingAdjustments)}>
      <ul>
        {adjustments.map(({ id, periodStart, amountCents, reason }) => (
          <li key={id}>
            {formatDayPeriod(periodStart)} · <strong>{t(moneyText(amountCents))}</strong> · {reason}
          </li>
        ))}
      </ul>
    </Alert>
  );
}

/** What a reader must know before trusting a day's figures. */
export async function StatementNotes({
  statement: { run, runs, summary, zonesOfOthers },
  participant,
}: {
  statement: DailyStatement;
  participant?: string;
}): Promise<ReactNode> {
  const t = await getT();
  const inForce = <LinkButton href={statementHref(run.day, { participant })}>{t(m.seeInForce)}</LinkButton>;
  return (
    <>
      {run.number < runs.length && (
        <Alert tone="warn" actions={inForce}>
          {t(m.superseded, { number: runs.length })}
        </Alert>
      )}
      {run.kind === "provisional" && <Alert>{t(m.provisional)}</Alert>}
      {summary.estimatedLines > 0 && (
        <Alert tone="warn">{t(m.estimatedLines, { count: summary.estimatedLines })}</Alert>
      )}
      {run.kind !== "provisional" && zonesOfOthers.length > 0 && (
        <Alert>{t(m.zonesOfOthers, { zones: zonesOfOthers.join(", ") })}</Alert>
      )}
    </>
  );
}
