import type { ReactNode } from "react";
import { Card } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { PrintButton } from "@/components/ui/navigation";
import { claimNumber, claimSubject } from "@/lib/claims/claim";
import type { ClaimThread } from "@/lib/claims/read-claims";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import { isOpen, isOutOfTime } from "@/lib/market/claims";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

/** What was filed, by whom and when, and how that stands against both deadlines. */
export async function ClaimReceipt({ claim }: { claim: ClaimThread }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const anomaly = claim.kind === "anomaly";
  const fact = (label: Text, value: string, remark: ReactNode): ReactNode => (
    <div className="min-w-0 wrap-anywhere">
      <dt className="text-xs text-muted">{t(label)}</dt>
      <dd className="font-medium">{value}</dd>
      {remark && <dd>{remark}</dd>}
    </div>
  );
  const timeLeft = (
    <span className="font-semibold text-danger">
      {t(m.left)} <Countdown to={claim.lastRunAt} />
    </span>
  );
  return (
    <Card title={`${t(anomaly ? m.record : m.receipt)} ${claimNumber(claim)}`} actions={<PrintButton />}>
      <dl className="grid gap-x-6 gap-y-3 sm:grid-cols-2 lg:auto-cols-auto lg:grid-flow-col lg:grid-cols-none">
        {fact(
          anomaly ? m.openedAt : m.filedAt,
          formatDateTime(claim.filedAt, true),
          [claim.events[0]?.authorName, claim.participantCode].filter(Boolean).join(", "),
        )}
        {fact(m.about, t(claimSubject(claim)), formatDayPeriod(claim.periodStart))}
        {claim.windowEndsAt !== null &&
          fact(m.window, formatDateTime(claim.windowEndsAt), t(isOutOfTime(claim) ? m.outOfTime : m.inTime))}
        {claim.runId === null &&
          fact(
            m.rerunWindow,
            formatDateTime(claim.lastRunAt),
            isOpen(claim.state) && (now < claim.lastRunAt ? timeLeft : t(m.ended)),
          )}
      </dl>
    </Card>
  );
}
