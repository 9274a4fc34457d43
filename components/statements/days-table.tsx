import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Table } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { formatDay } from "@/lib/i18n/format";
import { statementHref } from "@/lib/routes";
import { labels } from "@/lib/settlement/labels";
import type { MonthlyStatement } from "@/lib/settlement/read-statement";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { RunBadge } from "./run-badge";
import { SummaryCells, SummaryHeadings, conceptsIn } from "./summary-cells";

export async function DaysTable({
  statement,
  participant,
}: {
  statement: MonthlyStatement;
  participant?: string;
}): Promise<ReactNode> {
  const t = await getT();
  const concepts = conceptsIn(statement.days.map((day) => day.summary));
  return (
    <Table label={t(m.byDay)} className="print:overflow-visible print:text-[0.625rem] print:[&_:is(td,th)]:px-1">
      <thead>
        <tr>
          <th>{t(labels.day)}</th>
          <th>{t(labels.run)}</th>
          <SummaryHeadings concepts={concepts} />
          <th className="num print:hidden">{t(m.claimWindow)}</th>
        </tr>
      </thead>
      <tbody>
        {statement.days.map(({ run, summary }) => (
          <tr key={run.id}>
            <th scope="row">
              <Link className="link" href={statementHref(run.day, { participant })}>
                {formatDay(run.day)}
              </Link>
            </th>
            <td className="space-x-1.5 whitespace-nowrap print:whitespace-normal">
              <span className="text-muted">{run.number}</span>
              <RunBadge kind={run.kind} />
              {summary.estimatedLines > 0 && <Badge tone="warn">{t(labels.estimated)}</Badge>}
            </td>
            <SummaryCells concepts={concepts} summary={summary} />
            <td className="num text-muted print:hidden">
              <Countdown to={run.claimsCloseAt} passed={t(m.closed)} />
            </td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            {t(labels.total)}
          </th>
          <SummaryCells concepts={concepts} summary={statement.summary} />
          <td className="print:hidden" />
        </tr>
      </tfoot>
    </Table>
  );
}
