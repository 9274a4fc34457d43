import type { ReactNode } from "react";
import { ChangedFields } from "@/components/audit/history-list";
import { Badge } from "@/components/ui/badge";
import { Empty } from "@/components/ui/layout";
import { describeChange } from "@/lib/audit/describe-change";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import type { ParameterSet } from "@/lib/operations/parameter-history";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

/** Each dated set against the one before it, latest first. */
export async function ParameterChanges({ sets }: { sets: ParameterSet[] }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  if (sets.length === 0) return <Empty title={t(m.noChanges)} />;
  const items = sets.map(({ from, parameters, reason, setAt }, index) => (
    <li key={from} className="flex flex-col gap-0.5 px-4 py-2.5">
      <p className="flex flex-wrap items-center gap-x-2 font-medium">
        {t(m.from, { period: formatDayPeriod(from) })}
        {from > now && <Badge tone="accent">{t(m.coming)}</Badge>}
        <span className="ml-auto text-xs font-normal text-muted">{t(m.setAt, { time: formatDateTime(setAt) })}</span>
      </p>
      <p className="wrap-anywhere">{reason}</p>
      <ChangedFields
        {...describeChange("parameters.set", {
          before: sets[index - 1]?.parameters ?? DEFAULT_PARAMETERS,
          after: parameters,
        })}
      />
    </li>
  ));
  return <ol className="divide-y">{items.reverse()}</ol>;
}
