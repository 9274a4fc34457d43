import type { ReactNode } from "react";
import { OfferEditor } from "@/components/offers/editor/offer-editor";
import { m } from "@/components/offers/messages";
import { NoUnits } from "@/components/offers/no-units";
import { UnsentDrafts } from "@/components/offers/unsent-drafts";
import { Page } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { DayPicker, QuerySelect } from "@/components/ui/navigation";
import { longDayText } from "@/lib/i18n/format";
import { dayOf, isMarketDay } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { technologyNames } from "@/lib/market/terms";
import { offeringUnits, readOfferDay } from "@/lib/offers/read-offer-day";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { TRADER, memberOf } from "@/lib/verbs/actor";
import { type PageInput, getT, orNotFound, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.editor);

export default async function EditOffers(input: PageInput): Promise<ReactNode> {
  const actor = await requireActor(TRADER);
  const [t, query, now, history, units] = await Promise.all([
    getT(),
    queryOf(input),
    pageNow(),
    parameterHistory(),
    offeringUnits(actor),
  ]);
  const unitCode = query.unit ?? units[0]?.code;
  if (unitCode === undefined)
    return (
      <Page title={t(m.editor)}>
        <NoUnits />
      </Page>
    );

  const firstOpen = nextDeadline(history, now, "gateAt").periodStart;
  const day = await orNotFound(readOfferDay(actor, unitCode, isMarketDay(query.day) ? query.day : dayOf(firstOpen)));
  const asked = Number(query.period) - 1;
  const period = day.periods[asked]
    ? asked
    : Math.max(
        0,
        day.periods.findIndex((each) => each.periodStart >= firstOpen),
      );
  const listed = units.some((unit) => unit.code === unitCode) ? units : [day.unit, ...units];
  const options = listed.map((unit) => ({
    value: unit.code,
    label: `${unit.code} · ${t(technologyNames[unit.technology])}`,
  }));
  const { userId } = memberOf(actor);

  return (
    <Page
      title={t(m.versionsOf, { unit: unitCode })}
      description={`${day.unit.name} · ${t(longDayText(day.day))}`}
      actions={
        <>
          <QuerySelect name="unit" label={t(common.unit)} value={unitCode} options={options} />
          <DayPicker day={day.day} />
        </>
      }
    >
      <UnsentDrafts userId={userId} history={history} except={{ unitCode, day: day.day }} />
      <OfferEditor
        key={`${unitCode} ${day.day}`}
        userId={userId}
        day={day}
        units={options}
        start={{ period, view: query.view === "day" ? "day" : "period" }}
      />
    </Page>
  );
}
