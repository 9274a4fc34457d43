import type { ReactNode } from "react";
import { LimitForm } from "@/components/limits/limit-form";
import { LimitTable } from "@/components/limits/limit-table";
import { ForecastForm, RequirementForm } from "@/components/operator/need-forms";
import { UnavailabilityForm } from "@/components/outages/report-forms";
import { DeviationTable, UnavailabilityTable } from "@/components/outages/report-tables";
import { ProgrammeForm } from "@/components/programmes/day-figures-form";
import { DialogButton } from "@/components/ui/dialog";
import { Card } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { RerunPreview } from "@/lib/claims/preview-rerun";
import type { Text } from "@/lib/i18n/text";
import { spanOfPeriod } from "@/lib/market/periods";
import { listDeviations, listUnavailabilities } from "@/lib/operations/list-reports";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import type { CodeChoices } from "@/lib/register/code-choices";
import type { Unit } from "@/lib/register/known-units";
import { listInstallations } from "@/lib/register/list-register";
import type { Actor } from "@/lib/verbs/actor";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

interface CorrectionsProps {
  actor: Actor;
  unit: Unit;
  preview: RerunPreview;
}

/** The operator's own forms, for one unit in the claim's period, and for that period's requirement. */
export async function ClaimCorrections({ actor, unit, preview }: CorrectionsProps): Promise<ReactNode> {
  const { periodStart, need, lastRunAt } = preview;
  const [unitCode, span] = [unit.code, spanOfPeriod(periodStart)];
  const [t, now, limits, outages, deviations, installations, [programme]] = await Promise.all([
    getT(),
    pageNow(),
    listSecurityLimits(actor, { unitCode, span }),
    listUnavailabilities(actor, { unitCode, span }),
    listDeviations(actor, { unitCode, span }),
    listInstallations(actor, { unitCode }),
    operatingProgramme(actor, span, [unitCode]),
  ]);
  const choices: CodeChoices = {
    source: "installations",
    complete: true,
    options: installations.map(({ code, name }) => ({ value: code, label: `${code} · ${name}` })),
  };
  const dialog = (label: Text, form: ReactNode, about?: string): ReactNode => (
    <DialogButton small wide label={t(label)} title={about ? `${t(label)} · ${about}` : t(label)}>
      {form}
    </DialogButton>
  );
  const section = (title: Text, count: number, table: ReactNode): ReactNode =>
    count > 0 && (
      <div className="border-t first:border-t-0">
        <h3 className="px-4 py-2 font-medium">{t(title)}</h3>
        {table}
      </div>
    );
  const figures = [{ periodStart, value: programme?.programmeTenths ?? null }];
  const actions = (
    <>
      {dialog(m.programme, <ProgrammeForm unitCode={unitCode} figures={figures} />, unitCode)}
      {dialog(m.newLimit, <LimitForm defaults={{ ...span, unitCode }} />, unitCode)}
      {dialog(m.newUnavailability, <UnavailabilityForm operator defaults={span} choices={choices} />, unitCode)}
      {now < lastRunAt && dialog(m.forecasts, <ForecastForm periodStart={periodStart} forecast={need.forecast} />)}
      {now < lastRunAt &&
        dialog(common.requirement, <RequirementForm forRerun periodStart={periodStart} need={need} />)}
    </>
  );
  return (
    <Card
      flush
      title={t(m.correct, { unit: unitCode })}
      description={t(m.correctHint)}
      actions={actions}
      className="print:hidden"
    >
      <div>
        {section(m.securityLimits, limits.length, <LimitTable operator rows={limits} />)}
        {section(m.unavailabilities, outages.length, <UnavailabilityTable operator rows={outages} />)}
        {section(m.deviations, deviations.length, <DeviationTable operator rows={deviations} />)}
        {limits.length + outages.length + deviations.length === 0 && (
          <p className="px-4 py-3 text-muted">{t(m.nothingReported)}</p>
        )}
      </div>
    </Card>
  );
}
