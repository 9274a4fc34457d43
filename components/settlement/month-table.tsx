import Link from "next/link";
import type { ReactNode } from "react";
import { RunBadge } from "@/components/statements/run-badge";
import { Badge } from "@/components/ui/badge";
import { Empty, Table } from "@/components/ui/layout";
import { formatDateTime, formatDay } from "@/lib/i18n/format";
import { settlementDayHref } from "@/lib/routes";
import { labels } from "@/lib/settlement/labels";
import type { SettlementDayRow } from "@/lib/settlement/read-settlement-month";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { RunProgress } from "./run-requests";

export async function MonthTable({ days }: { days: SettlementDayRow[] }): Promise<ReactNode> {
  const t = await getT();
  if (days.length === 0) return <Empty title={t(m.noDays)}>{t(m.noDaysHint)}</Empty>;
  const lacking = (count: number, tone: "warn" | "danger"): ReactNode =>
    count > 0 ? <Badge tone={tone}>{t(m.missingCount, { count })}</Badge> : <Badge tone="good">{t(m.complete)}</Badge>;
  return (
    <Table label={t(m.days)}>
      <thead>
        <tr>
          <th>{t(labels.day)}</th>
          <th>{t(labels.run)}</th>
          <th>{t(m.published)}</th>
          <th>{t(m.readings)}</th>
          <th>{t(m.prices)}</th>
        </tr>
      </thead>
      <tbody>
        {days.map(({ day, run, requests, stale, readings, programmedUnread, pricesMissing }) => (
          <tr key={day}>
            <th scope="row">
              <Link className="link" href={settlementDayHref(day)} prefetch={false}>
                {formatDay(day)}
              </Link>
            </th>
            <td>
              <span className="flex items-center gap-1.5">
                {run && <span className="text-muted">{run.number}</span>}
                {run ? <RunBadge kind={run.kind} /> : <Badge>{t(m.unsettled)}</Badge>}
                {stale && <Badge tone="warn">{t(m.stale)}</Badge>}
                {requests.map((request) =>
                  request.stoppedBy ? (
                    <Badge key={request.id} tone="danger">
                      {t(m.stopped)}
                    </Badge>
                  ) : (
                    <RunProgress key={request.id} request={request} />
                  ),
                )}
              </span>
            </td>
            <td className="whitespace-nowrap text-muted">{run ? formatDateTime(run.publishedAt) : "—"}</td>
            <td>{readings === 0 ? <Badge>{t(m.notLoaded)}</Badge> : lacking(programmedUnread, "warn")}</td>
            <td>{lacking(pricesMissing, "danger")}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
