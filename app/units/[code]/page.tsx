import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { History } from "@/components/audit/history";
import { LimitTable } from "@/components/limits/limit-table";
import { m as limit } from "@/components/limits/messages";
import { m as outage } from "@/components/outages/messages";
import { DeviationTable, UnavailabilityTable } from "@/components/outages/report-tables";
import { m as register } from "@/components/register/messages";
import { Card, Page } from "@/components/ui/layout";
import { DayPicker } from "@/components/ui/navigation";
import { m } from "@/components/units/messages";
import { UnitDay } from "@/components/units/unit-day";
import { UnitFacts } from "@/components/units/unit-facts";
import { EnablementBadge } from "@/components/units/unit-state";
import { spanOfDay } from "@/lib/market/periods";
import { listDeviations, listUnavailabilities } from "@/lib/operations/list-reports";
import { listSecurityLimits } from "@/lib/operations/list-security-limits";
import { listUnitStates } from "@/lib/operations/list-unit-states";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { listInstallations } from "@/lib/register/list-register";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, codeIn, dayIn, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

export default async function UnitPage(input: PageInput<{ code: string }>): Promise<ReactNode> {
  const [t, actor, day, now] = await Promise.all([
    getT(),
    requireActor(SIGNED_IN),
    queryOf(input).then(dayIn),
    pageNow(),
  ]);
  const [unitCode, span, operator] = [codeIn((await input.params).code), spanOfDay(day), isOperator(actor)];
  const [[found], installations, programme, limits, unavailabilities, deviations] = await Promise.all([
    listUnitStates(actor, span, { unitCode }),
    listInstallations(actor, { unitCode }),
    operatingProgramme(actor, span, [unitCode]),
    listSecurityLimits(actor, { unitCode, span }),
    listUnavailabilities(actor, { unitCode, span }),
    listDeviations(actor, { unitCode, span }),
  ]);
  if (!found) notFound();
  const { unit, periods } = found;
  const state = (periods.findLast((period) => period.periodStart <= now) ?? periods[0])?.state;

  return (
    <Page
      back={operator ? { href: "/operator/register", label: t(register.title) } : { href: "/units", label: t(m.title) }}
      title={
        <>
          {unit.code}
          <EnablementBadge state={state} />
        </>
      }
      description={unit.name}
      actions={<DayPicker day={day} />}
    >
      <UnitFacts unit={unit} capacity={state?.capacityTenths} installations={installations} />
      {limits.length > 0 && (
        <Card flush title={t(limit.title)}>
          <LimitTable rows={limits} operator={operator} />
        </Card>
      )}
      {unavailabilities.length > 0 && (
        <Card flush title={t(outage.unavailabilities)}>
          <UnavailabilityTable rows={unavailabilities} operator={operator} />
        </Card>
      )}
      {deviations.length > 0 && (
        <Card flush title={t(outage.deviations)}>
          <DeviationTable rows={deviations} operator={operator} />
        </Card>
      )}
      <Card flush title={t(m.day)} description={t(m.dayHint)}>
        <UnitDay day={day} states={periods} programme={programme} />
      </Card>
      <History subject={`unit:${unit.code}`} />
    </Page>
  );
}
