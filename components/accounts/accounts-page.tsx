import type { ReactNode } from "react";
import { Page } from "@/components/ui/layout";
import { Tabs } from "@/components/ui/navigation";
import { getT } from "@/lib/web/page";
import { words } from "./messages";
import { m } from "./operator-messages";

const TABS = {
  requests: "/operator/accounts",
  participants: "/operator/accounts/participants",
  staff: "/operator/accounts/staff",
};

export async function AccountsPage({
  tab,
  children,
}: {
  tab: keyof typeof TABS;
  children: ReactNode;
}): Promise<ReactNode> {
  const t = await getT();
  const names = Object.keys(TABS) as (keyof typeof TABS)[];
  return (
    <Page title={t(words.accounts)}>
      <Tabs
        label={t(words.accounts)}
        tabs={names.map((name) => ({ href: TABS[name], label: t(m[name]), current: name === tab }))}
      />
      {children}
    </Page>
  );
}
