import Link from "next/link";
import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { RunBadge } from "@/components/statements/run-badge";
import { SummaryCells, SummaryHeadings, conceptsIn } from "@/components/statements/summary-cells";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Card, Empty, Table } from "@/components/ui/layout";
import { formatDateTime } from "@/lib/i18n/format";
import { MONEY, sum } from "@/lib/market/quantities";
import { mergeSummaries, totalCents } from "@/lib/market/settlement/summary";
import { statementHref } from "@/lib/routes";
import { labels } from "@/lib/settlement/labels";
import type { Ledger } from "@/lib/settlement/read-ledger";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function LedgerCard({ ledger: { run, rows } }: { ledger: Ledger }): Promise<ReactNode> {
  const t = await getT();
  const summaries = rows.map((row) => row.summary);
  const [total, concepts] = [mergeSummaries(summaries), conceptsIn(summaries)];
  const hint = t(m.ledgerHint, { number: run.number, who: run.requestedBy, at: formatDateTime(run.publishedAt) });
  const difference = (cents: number | null): ReactNode =>
    run.kind === "correction" && (
      <td className="num">
        <Figure value={cents} scale={MONEY} signed />
      </td>
    );
  return (
    <Card
      flush
      title={
        <>
          {t(m.ledger)} <RunBadge kind={run.kind} />
          {run.kind !== "provisional" && totalCents(total) === 0 && <Badge tone="good">{t(m.balanced)}</Badge>}
        </>
      }
      description={[hint, run.reason].filter(Boolean).join(" ")}
      actions={<ExportLinks name="ledger" query={{ day: run.day, run: run.number }} />}
    >
      {rows.length === 0 ? (
        <Empty title={t(m.emptyRun)} />
      ) : (
        <Table label={t(m.ledger)} className="max-h-[40rem] print:max-h-none">
          <thead className="sticky top-0">
            <tr>
              <th>{t(labels.participant)}</th>
              <SummaryHeadings concepts={concepts} />
              {run.kind === "correction" && <th className="num">{t(labels.difference)}</th>}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ participantCode: participant, summary, differenceCents }) => (
              <tr key={participant ?? ""}>
                <th scope="row">
                  {participant === null ? (
                    t(labels.operator)
                  ) : (
                    <Link
                      className="link"
                      prefetch={false}
                      href={statementHref(run.day, { run: run.number, participant })}
                    >
                      {participant}
                    </Link>
                  )}
                </th>
                <SummaryCells concepts={concepts} summary={summary} />
                {difference(differenceCents || null)}
              </tr>
            ))}
          </tbody>
          <tfoot className="sticky bottom-0">
            <tr>
              <th scope="row">{t(labels.total)}</th>
              <SummaryCells concepts={concepts} summary={total} />
              {difference(sum(rows.map((row) => row.differenceCents ?? 0)))}
            </tr>
          </tfoot>
        </Table>
      )}
    </Card>
  );
}
