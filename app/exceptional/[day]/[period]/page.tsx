import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { History } from "@/components/audit/history";
import { JustificationTask } from "@/components/exceptional/justification-task";
import { m } from "@/components/exceptional/messages";
import { AssignmentSection, JustificationSection, MarketSection } from "@/components/exceptional/report-sections";
import { Page } from "@/components/ui/layout";
import { PrintButton, QuerySelect } from "@/components/ui/navigation";
import { keyBy } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { dayOf, spanOfPeriod } from "@/lib/market/periods";
import { exceptionalSubject } from "@/lib/operations/exceptional-terms";
import { listExceptional } from "@/lib/operations/list-exceptional";
import { readDayPeriods } from "@/lib/results/read-day";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, periodIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.report);

/** The operator gets the regulator's report, or a participant's copy; a participant gets only its own units. */
export default async function ExceptionalReport(input: PageInput<{ day: string; period: string }>): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input)]);
  const periodStart = periodIn(await input.params);
  const [reached, periods] = await Promise.all([
    listExceptional(actor, { span: spanOfPeriod(periodStart) }),
    readDayPeriods(dayOf(periodStart)),
  ]);
  const period = periods.find((each) => each.periodStart === periodStart);
  if (!period || reached.length === 0) notFound();

  const operator = isOperator(actor);
  const affected = keyBy(reached, (row) => row.participantCode);
  const addressee = affected.get((operator ? query.for : actor.participantCode) ?? "");
  const rows = addressee ? reached.filter((row) => row.participantCode === addressee.participantCode) : reached;
  const copies = [
    { value: "", label: t(m.regulator) },
    ...[...affected].map(([value, row]) => ({ value, label: row.participantName })),
  ];

  return (
    <Page
      narrow
      back={operator ? { href: "/operator/exceptional", label: t(m.title) } : undefined}
      title={t(m.report)}
      description={`${formatDayPeriod(periodStart)} · ${addressee ? t(m.forParticipant, { name: addressee.participantName }) : t(m.forRegulator)}`}
      actions={
        <>
          {operator && (
            <QuerySelect name="for" label={t(m.copyFor)} value={addressee?.participantCode ?? ""} options={copies} />
          )}
          <PrintButton />
        </>
      }
    >
      {operator && <JustificationTask periodStart={periodStart} rows={reached} />}
      <MarketSection period={period} />
      {rows.map((row) => (
        <AssignmentSection key={row.id} row={row} />
      ))}
      <JustificationSection rows={rows} operator={operator && !addressee} />
      <History subject={exceptionalSubject(periodStart)} />
    </Page>
  );
}
