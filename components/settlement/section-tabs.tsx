import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/navigation";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function SectionTabs({ current }: { current: "days" | "zones" }): Promise<ReactNode> {
  const t = await getT();
  const tabs = [
    { href: "/operator/settlement", label: t(m.days), current: current === "days" },
    { href: "/operator/settlement/zones", label: t(m.zonesAndSubjects), current: current === "zones" },
  ];
  return <Tabs label={t(m.settlement)} tabs={tabs} />;
}
