import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Card } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { formatDateTime } from "@/lib/i18n/format";
import { type Deadlines, phaseAt } from "@/lib/market/schedule";
import type { ResultSummary } from "@/lib/results/current-results";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

/** A period that is still to come, was not called, or was missed. */
export async function NoResult({
  deadlines,
  result,
}: {
  deadlines: Deadlines;
  result: ResultSummary | null;
}): Promise<ReactNode> {
  const t = await getT();
  if (result?.status === "missed")
    return (
      <Alert tone="danger" title={t(m.missed)}>
        {t(m.missedHint)}
      </Alert>
    );
  if (result) return <Alert title={t(m["not-called"])}>{t(m.notCalledHint)}</Alert>;
  if (phaseAt(deadlines, await pageNow()) === "over") return <Alert>{t(m.neverRun)}</Alert>;
  return (
    <Card>
      <div className="flex flex-col items-center gap-1 py-10 text-center">
        <p className="text-4xl font-semibold tracking-tight">
          <Countdown to={deadlines.resultsAt} passed={t(m.due)} />
        </p>
        <p className="mt-2 font-medium">{t(m.waiting)}</p>
        <p className="text-muted">{t(m.waitingHint, { time: formatDateTime(deadlines.resultsAt) })}</p>
      </div>
    </Card>
  );
}
