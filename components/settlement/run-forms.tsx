import type { ReactNode } from "react";
import { requestRunsAction } from "@/app/operator/settlement/actions";
import { Alert, FaultsAlert } from "@/components/ui/alert";
import { DialogButton } from "@/components/ui/dialog";
import { ActionForm } from "@/components/ui/form/action-form";
import { FieldRow } from "@/components/ui/form/field";
import { SelectField, TextField } from "@/components/ui/form/fields";
import { common } from "@/components/ui/messages";
import { optionsOf } from "@/components/ui/options";
import { RUN_KINDS, type RunKind } from "@/db/schema/settlement";
import { formatDay } from "@/lib/i18n/format";
import type { MarketDay } from "@/lib/market/periods";
import { runKindNames } from "@/lib/settlement/labels";
import { type MissingData, obstaclesOf } from "@/lib/settlement/missing-data";
import { getT } from "@/lib/web/page";
import { readingsWarning } from "./data-checklist";
import { m } from "./messages";

export async function RangeRunButton({ from, to }: { from: MarketDay; to: MarketDay }): Promise<ReactNode> {
  const t = await getT();
  const kinds = optionsOf(t, runKindNames, RUN_KINDS);
  return (
    <DialogButton variant="primary" label={t(m.settleRange)} title={t(m.settleRange)}>
      <ActionForm action={requestRunsAction} defaults={{ kind: "provisional", from, to }} submitLabel={t(m.start)}>
        <SelectField name="kind" label={t(m.kind)} options={kinds} hint={t(m.rangeHint)} required />
        <FieldRow>
          <TextField name="from" type="date" label={t(m.firstDay)} required />
          <TextField name="to" type="date" label={t(m.lastDay)} required />
        </FieldRow>
        <TextField name="reason" rows={2} label={t(common.reason)} hint={t(m.reasonHint)} />
      </ActionForm>
    </DialogButton>
  );
}

interface DayRunProps {
  day: MarketDay;
  kind: RunKind;
  missing: MissingData;
  primary: boolean;
}

export async function DayRunButton({ day, kind, missing, primary }: DayRunProps): Promise<ReactNode> {
  const t = await getT();
  const metered = kind !== "provisional";
  const warning = readingsWarning(missing);
  return (
    <DialogButton
      variant={primary ? "primary" : "secondary"}
      label={t(m[kind])}
      title={`${t(m[kind])} · ${formatDay(day)}`}
    >
      <ActionForm action={requestRunsAction} defaults={{ kind, from: day }} submitLabel={t(m.start)}>
        <p>{t(m[`${kind}Hint`])}</p>
        {metered && <FaultsAlert title={t(m.blocks)} faults={obstaclesOf(missing)} />}
        {metered && missing.readingsLoaded > 0 && warning && <Alert tone="warn">{t(warning)}</Alert>}
        {kind === "correction" && (
          <TextField name="reason" rows={2} label={t(common.reason)} hint={t(m.reasonHint)} required />
        )}
      </ActionForm>
    </DialogButton>
  );
}
