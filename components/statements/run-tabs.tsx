import type { ReactNode } from "react";
import { Tabs } from "@/components/ui/navigation";
import { runKindNames } from "@/lib/settlement/labels";
import type { Run } from "@/lib/settlement/runs";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

interface RunTabsProps {
  runs: Pick<Run, "number" | "kind">[];
  shown: number;
  hrefOf: (number: number) => string;
}

export async function RunTabs({ runs, shown, hrefOf }: RunTabsProps): Promise<ReactNode> {
  const t = await getT();
  if (runs.length < 2) return null;
  const tabs = runs.map(({ number, kind }) => ({
    href: hrefOf(number),
    label: t(m.runLabel, { number, kind: runKindNames[kind] }),
    current: number === shown,
  }));
  return <Tabs label={t(m.runs)} tabs={tabs} />;
}
