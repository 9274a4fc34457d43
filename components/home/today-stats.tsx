import type { ReactNode } from "react";
import { worthOf } from "@/components/results/periods-table";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Stat, Stats } from "@/components/ui/layout";
import { MONEY, sum } from "@/lib/market/quantities";
import type { Assignment } from "@/lib/results/current-results";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function TodayStats({ assignments }: { assignments: Assignment[] }): Promise<ReactNode> {
  const t = await getT();
  const energies = assignments.map((each) => each.signedTenths);
  return (
    <Stats>
      <Stat label={t(m.upToday)}>
        <DirectedEnergy signedTenths={sum(energies.filter((energy) => energy > 0))} unit />
      </Stat>
      <Stat label={t(m.downToday)}>
        <DirectedEnergy signedTenths={sum(energies.filter((energy) => energy < 0))} unit />
      </Stat>
      <Stat label={t(m.valueToday)} hint={t(m.beforeSettlement)}>
        <Figure value={worthOf(assignments)} scale={MONEY} unit signed />
      </Stat>
    </Stats>
  );
}
