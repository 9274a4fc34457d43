import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { type Deadlines, type Phase, phaseAt } from "@/lib/market/schedule";
import type { ResultSummary } from "@/lib/results/current-results";
import type { ResultStatus } from "@/db/schema/results";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

const TONES: Partial<Record<Phase | ResultStatus, Tone>> = {
  open: "accent",
  due: "warn",
  cleared: "good",
  missed: "danger",
};

/** Where a period stands: its phase, or its result's state. */
export async function PeriodStatus({
  deadlines,
  result,
}: {
  deadlines: Deadlines;
  result: ResultSummary | null;
}): Promise<ReactNode> {
  const t = await getT();
  const state = result?.status ?? phaseAt(deadlines, await pageNow());
  return (
    <span className="inline-flex gap-1">
      <Badge tone={TONES[state]}>{t(m[state])}</Badge>
      {result?.late && <Badge tone="warn">{t(m.late)}</Badge>}
      {result && result.version > 1 && <Badge tone="accent">{t(m.versionNumber, { version: result.version })}</Badge>}
    </span>
  );
}
