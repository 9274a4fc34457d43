import type { ReactNode } from "react";
import { PartCells, PartHeadings } from "@/components/programmes/part-cells";
import { PeriodLink } from "@/components/results/period-link";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { keyBy } from "@/lib/collections";
import { type MarketDay, periodsOfDay } from "@/lib/market/periods";
import type { UnitWithStates } from "@/lib/operations/list-unit-states";
import type { OperatingRow } from "@/lib/operations/operating-programme";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { Constraints, RoomCells, RoomHeadings } from "./unit-state";

interface UnitDayProps {
  day: MarketDay;
  states: UnitWithStates["periods"];
  programme: OperatingRow[];
}

export async function UnitDay({ day, states, programme }: UnitDayProps): Promise<ReactNode> {
  const t = await getT();
  const stateOf = keyBy(states, (row) => row.periodStart);
  const partsOf = keyBy(programme, (row) => row.periodStart);
  return (
    <Table label={t(m.day)}>
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          <PartHeadings />
          <RoomHeadings />
          <th>{t(common.state)}</th>
        </tr>
      </thead>
      <tbody>
        {periodsOfDay(day).map((period) => (
          <tr key={period}>
            <PeriodLink periodStart={period} />
            <PartCells parts={partsOf.get(period)} />
            <RoomCells state={stateOf.get(period)?.state} />
            <td>
              <Constraints state={stateOf.get(period)?.state} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
