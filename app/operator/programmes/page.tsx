import { Upload } from "lucide-react";
import type { ReactNode } from "react";
import { DayAheadPrices } from "@/components/programmes/day-ahead-prices";
import { DayProgramme } from "@/components/programmes/day-programme";
import { m } from "@/components/programmes/messages";
import { PeriodProgramme } from "@/components/programmes/period-programme";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { DayPicker, Tabs } from "@/components/ui/navigation";
import { formatPeriodNumber, longDayText } from "@/lib/i18n/format";
import { periodsOfDay } from "@/lib/market/periods";
import { periodsWithoutProgramme } from "@/lib/operations/programmed-periods";
import { withQuery } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, dayIn, getT, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

const VIEWS = ["programme", "operating", "period", "prices"] as const;

export default async function Programmes(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const day = await dayIn(query);
  const view = VIEWS.find((each) => each === query.view) ?? "programme";
  const periods = periodsOfDay(day);
  const missing = view === "prices" ? [] : await periodsWithoutProgramme(actor, periods);
  const tabs = VIEWS.map((each) => ({
    href: withQuery("/operator/programmes", { day, view: each, q: query.q }),
    label: t(m[each]),
    current: each === view,
  }));

  return (
    <Page
      title={t(m.title)}
      description={t(longDayText(day))}
      actions={
        <>
          <LinkButton href={`/operator/imports/${view === "prices" ? "prices" : "programme"}`} prefetch={false}>
            <Upload />
            {t(m.import)}
          </LinkButton>
          <DayPicker day={day} />
        </>
      }
    >
      <Tabs label={t(m.views)} tabs={tabs} />
      {missing.length > 0 && (
        <Alert
          tone="warn"
          title={
            missing.length === periods.length
              ? t(m.missingDay)
              : t(m.missing, { periods: missing.map(formatPeriodNumber).join(", ") })
          }
        >
          {t(m.missingHint)}
        </Alert>
      )}
      {view === "prices" && <DayAheadPrices day={day} />}
      {view === "period" && <PeriodProgramme actor={actor} day={day} query={query} />}
      {(view === "programme" || view === "operating") && (
        <DayProgramme actor={actor} day={day} query={query} operating={view === "operating"} />
      )}
    </Page>
  );
}
