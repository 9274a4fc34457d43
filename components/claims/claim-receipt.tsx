import type { ReactNode } from "react";
import { Card, Facts } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import { PrintButton } from "@/components/ui/navigation";
import { claimNumber, claimSubject } from "@/lib/claims/claim";
import type { ClaimThread } from "@/lib/claims/read-claims";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { groundNames, isOpen, isOutOfTime } from "@/lib/market/claims";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

/** What was filed, by whom and when, and how that stands against both deadlines. */
export async function ClaimReceipt({ claim }: { claim: ClaimThread }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const filer = [claim.events[0]?.authorName, claim.participantCode].filter(Boolean).join(", ");
  const items: [string, ReactNode][] = [
    [t(m.number), claimNumber(claim)],
    [t(m.filedAt), formatDateTime(claim.filedAt, true)],
    [t(m.filedBy), filer],
    [t(common.period), formatDayPeriod(claim.periodStart)],
    [t(m.about), t(claimSubject(claim))],
    [t(m.ground), t(groundNames[claim.ground])],
  ];
  if (claim.windowEndsAt !== null)
    items.push([
      t(m.window),
      `${formatDateTime(claim.windowEndsAt)} · ${t(isOutOfTime(claim) ? m.outOfTime : m.inTime)}`,
    ]);
  items.push([
    t(m.rerunWindow),
    <>
      {formatDateTime(claim.lastRunAt)}
      {isOpen(claim.state) && (
        <span className={now < claim.lastRunAt ? "font-semibold" : ""}>
          {" · "}
          <Countdown to={claim.lastRunAt} passed={t(m.ended)} />
        </span>
      )}
    </>,
  ]);
  return (
    <Card title={t(claim.kind === "anomaly" ? m.record : m.receipt)} actions={<PrintButton />}>
      <Facts items={items} />
    </Card>
  );
}
