import type { ReactNode } from "react";
import { ChangedFields } from "@/components/audit/history-list";
import { Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { Empty } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { describeChange } from "@/lib/audit/describe-change";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import type { ParameterSet } from "@/lib/operations/parameter-history";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";
import { ParametersForm } from "./parameters-form";

/** Each dated set against the one before it, latest first. */
export async function ParameterChanges({
  sets,
  editableFrom,
}: {
  sets: ParameterSet[];
  editableFrom: Instant;
}): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  if (sets.length === 0) return <Empty title={t(m.noChanges)} />;
  const items = sets.map(({ from, parameters, reason, setAt }, index) => (
    <li key={from} className="flex flex-col gap-0.5 px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-2 font-medium">
        {t(m.from, { period: formatDayPeriod(from) })}
        {from > now && <Badge tone="accent">{t(m.coming)}</Badge>}
        <span className="ml-auto text-xs font-normal text-muted">{t(m.setAt, { time: formatDateTime(setAt) })}</span>
        {from >= editableFrom && (
          <DialogButton small wide label={t(common.edit)} title={t(m.change)}>
            <ParametersForm from={from} parameters={parameters} />
          </DialogButton>
        )}
      </div>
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
