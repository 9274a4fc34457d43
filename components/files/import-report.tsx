"use client";

import type { ReactNode } from "react";
import { Alert, FaultText } from "@/components/ui/alert";
import { Button, LinkButton } from "@/components/ui/button";
import { Card, Stat, Stats, Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { FileKind } from "@/lib/formats/kinds";
import { type FileFault, placeText } from "@/lib/formats/reading";
import type { PageReport } from "@/lib/imports/report-stream";
import { receiptHref } from "@/lib/routes";
import { m } from "./messages";
import { SampleTable } from "./sample-table";

interface ReportProps {
  kind: FileKind;
  report: PageReport;
  onConfirm: () => void;
  onCancel: () => void;
}

function Verdict({ kind, report, onConfirm, onCancel }: ReportProps): ReactNode {
  const t = useT();
  const { status, receiptId, faultCount, added, changed } = report;
  const receipt = receiptId && <LinkButton href={receiptHref(receiptId)}>{t(m.receipt)}</LinkButton>;
  if (status === "refused") {
    return (
      <Alert tone="danger" title={t(m.refused, { count: faultCount })} actions={receipt}>
        {t(m.refusedHint)}
      </Alert>
    );
  }
  if (status === "stored")
    return <Alert tone="good" title={t(kind === "offers" ? m.sent : m.stored)} actions={receipt} />;
  if (added + changed === 0) {
    return (
      <Alert tone="good" title={t(m.noChange)}>
        {t(m.noChangeHint)}
      </Alert>
    );
  }
  const actions = (
    <>
      <Button onClick={onCancel}>{t(common.cancel)}</Button>
      <Button variant="primary" onClick={onConfirm}>
        {t(kind === "offers" ? m.confirmOffers : m.confirm)}
      </Button>
    </>
  );
  return <Alert title={t(m.ready)} actions={actions} />;
}

function FaultsCard({
  title,
  hint,
  faults,
  total,
}: {
  title: string;
  hint?: string;
  faults: FileFault[];
  total: number;
}): ReactNode {
  const t = useT();
  if (total === 0) return null;
  const inRows = faults.every(({ place }) => (place.series ?? place.record ?? place.line) === undefined);
  const more = faults.length < total && t(m.firstOf, { shown: faults.length, total });
  return (
    <Card
      flush
      title={`${title} (${total.toLocaleString(t.locale, { useGrouping: "always" })})`}
      description={[hint, more].filter(Boolean).join(" ")}
    >
      <Table label={title} className="max-h-96">
        <thead className="sticky top-0">
          <tr>
            <th className={inRows ? "num w-0" : undefined}>{t(inRows ? m.where : m.whereInDocument)}</th>
            <th className="w-0">{t(m.column)}</th>
            <th>{t(m.cause)}</th>
          </tr>
        </thead>
        <tbody>
          {faults.map(({ place: { column, element, ...row }, cause, rule }, index) => (
            <tr key={index} className="align-top">
              <td className={inRows ? "num" : undefined}>{(inRows ? row.row : t(placeText(row))) || t(m.wholeFile)}</td>
              <td className="whitespace-nowrap">{column ?? element}</td>
              <td className="min-w-64">
                <FaultText fault={{ rule, message: cause, path: [] }} />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function ImportReportView(props: ReportProps): ReactNode {
  const t = useT();
  const { report, kind } = props;
  const counts = (["read", "added", "changed", "unchanged", "skipped"] as const).filter(
    (name) => name !== "skipped" || report.skipped > 0,
  );
  const [shown, total] = [report.sample.rows.length, report.added + report.changed];
  return (
    <>
      <Verdict {...props} />
      {report.status !== "refused" && (
        <Stats>
          {counts.map((name) => (
            <Stat key={name} label={t(name === "read" && kind === "offers" ? m.blocksRead : m[name])}>
              {report[name].toLocaleString(t.locale, { useGrouping: "always" })}
            </Stat>
          ))}
        </Stats>
      )}
      <FaultsCard title={t(m.faults)} faults={report.faults} total={report.faultCount} />
      <FaultsCard title={t(m.warnings)} hint={t(m.warningsHint)} faults={report.warnings} total={report.warningCount} />
      {shown > 0 && (
        <Card flush title={t(m.changes)} description={shown < total && t(m.firstOf, { shown, total })}>
          <SampleTable label={t(m.changes)} sample={report.sample} withEffect />
        </Card>
      )}
    </>
  );
}
