import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { DatedTabs } from "@/components/outages/dated-cells";
import { m } from "@/components/outages/messages";
import { DeviationForm, UnavailabilityForm } from "@/components/outages/report-forms";
import { DeviationTable, UnavailabilityTable } from "@/components/outages/report-tables";
import { DialogButton } from "@/components/ui/dialog";
import { Card, Page } from "@/components/ui/layout";
import { Pager } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { MINUTE_MS, PERIOD_MS, periodAt, spanOfPeriod } from "@/lib/market/periods";
import { listDeviations, listUnavailabilities } from "@/lib/operations/list-reports";
import { codeChoices } from "@/lib/register/code-choices";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

/** An unavailability is first proposed from now until this many periods ahead. */
const PERIODS_PROPOSED = 4;

export default async function Outages(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input), pageNow()]);
  const [past, page, operator] = [query.show === "past", pageIn(query), isOperator(actor)];
  const filter = { ...(past ? { pastAt: now } : { standingAt: now }), window: pageWindow(page) };
  const [unavailabilities, deviations, installations, units] = await Promise.all([
    listUnavailabilities(actor, filter).then(pageOf),
    listDeviations(actor, filter).then(pageOf),
    codeChoices(actor, "installations"),
    codeChoices(actor, "units"),
  ]);
  const fromNow = { startsAt: now - (now % MINUTE_MS), endsAt: periodAt(now) + PERIODS_PROPOSED * PERIOD_MS };

  return (
    <Page
      title={t(m.title)}
      description={t(m.description)}
      actions={
        <>
          <DialogButton wide label={t(m.reportDeviation)} title={t(m.reportDeviation)}>
            <DeviationForm defaults={spanOfPeriod(periodAt(now) + PERIOD_MS)} choices={units} operator={operator} />
          </DialogButton>
          <DialogButton wide variant="primary" label={t(m.reportUnavailability)} title={t(m.reportUnavailability)}>
            <UnavailabilityForm defaults={fromNow} choices={installations} operator={operator} />
          </DialogButton>
        </>
      }
    >
      <DatedTabs path="/outages" past={past} />
      <Card
        flush
        title={t(m.unavailabilities)}
        actions={<ExportLinks name="unavailabilities" query={{ show: query.show }} />}
      >
        <UnavailabilityTable rows={unavailabilities.rows} operator={operator} />
      </Card>
      <Card flush title={t(m.deviations)} actions={<ExportLinks name="deviations" query={{ show: query.show }} />}>
        <DeviationTable rows={deviations.rows} operator={operator} />
        <Pager page={page} more={unavailabilities.more || deviations.more} />
      </Card>
    </Page>
  );
}
