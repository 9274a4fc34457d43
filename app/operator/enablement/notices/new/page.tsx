import type { ReactNode } from "react";
import { m as shared } from "@/components/enablement/messages";
import { ServeNoticeForm } from "@/components/enablement/notice-forms";
import { Card, Page } from "@/components/ui/layout";
import { listStandings } from "@/lib/enablement/list-standings";
import { holdsEnablement } from "@/lib/enablement/standing";
import { defineMessages } from "@/lib/i18n/text";
import { GROUNDS } from "@/lib/market/enablement/workflow";
import { DAY_MS, periodAt } from "@/lib/market/periods";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

const SUGGESTED_DAYS = 15;

const m = defineMessages({
  description: [
    "El titular recibe el aviso al momento y la unidad sigue ofertando. Solo podrá revocar su habilitación cuando venza el plazo (ENABLE-5).",
    "The owner is told at once, and the unit keeps trading. You can revoke its enablement only once the deadline has passed (ENABLE-5).",
  ],
});

export const generateMetadata = titled(shared.serve);

export default async function NewNoticePage(input: PageInput): Promise<ReactNode> {
  const [t, actor, query, now] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input), pageNow()]);
  const units = (await listStandings(actor))
    .filter(holdsEnablement)
    .map(({ unit }) => ({ value: unit.code, label: `${unit.code} · ${unit.name}` }));
  const defaults = {
    unitCode: units.find(({ value }) => value === query.unit)?.value,
    ground: GROUNDS.find((ground) => ground === query.ground),
    details: query.details,
    deadline: periodAt(now) + SUGGESTED_DAYS * DAY_MS,
  };
  return (
    <Page
      narrow
      title={t(shared.serve)}
      description={t(m.description)}
      back={{ href: "/operator/enablement/notices", label: t(shared.notices) }}
    >
      <Card>
        <ServeNoticeForm units={units} defaults={defaults} />
      </Card>
    </Page>
  );
}
