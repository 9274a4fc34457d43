import type { ReactNode } from "react";
import { getT } from "@/lib/web/page";
import { LinkButton } from "../ui/button";
import { Page } from "../ui/layout";
import { Tabs } from "../ui/navigation";
import { m } from "./messages";

const TABS = {
  applications: { href: "/operator/enablement", label: m.applications },
  notices: { href: "/operator/enablement/notices", label: m.notices },
  units: { href: "/operator/enablement/units", label: m.enabledUnits },
};

export async function OperatorFrame({
  tab,
  children,
}: {
  tab: keyof typeof TABS;
  children: ReactNode;
}): Promise<ReactNode> {
  const t = await getT();
  const tabs = Object.entries(TABS).map(([key, { href, label }]) => ({ href, label: t(label), current: key === tab }));
  return (
    <Page title={t(m.title)} actions={<LinkButton href="/operator/enablement/notices/new">{t(m.serve)}</LinkButton>}>
      <Tabs label={t(m.title)} tabs={tabs} />
      {children}
    </Page>
  );
}
