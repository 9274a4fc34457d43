import type { ReactNode } from "react";
import { m } from "@/components/register/messages";
import { CentresView, InstallationsView, ParticipantsView, UnitsView } from "@/components/register/register-views";
import { Page } from "@/components/ui/layout";
import { Tabs } from "@/components/ui/navigation";
import { withQuery } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { type PageInput, getT, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.title);

const VIEWS = {
  units: UnitsView,
  installations: InstallationsView,
  participants: ParticipantsView,
  centres: CentresView,
};
const NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

export default async function Register(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(OPERATOR), queryOf(input)]);
  const current = NAMES.find((name) => name === query.view) ?? "units";
  const View = VIEWS[current];
  const tabs = NAMES.map((view) => ({
    href: withQuery("/operator/register", { view }),
    label: t(m[view]),
    current: view === current,
  }));
  return (
    <Page title={t(m.title)} description={t(m.description)}>
      <Tabs label={t(m.title)} tabs={tabs} />
      <View key={current} actor={actor} query={query} />
    </Page>
  );
}
