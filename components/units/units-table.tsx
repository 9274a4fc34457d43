import type { ReactNode } from "react";
import { m as register } from "@/components/register/messages";
import { Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { ENERGY, POWER } from "@/lib/market/quantities";
import { inOwnSense, technologyNames } from "@/lib/market/terms";
import type { UnitWithStates } from "@/lib/operations/list-unit-states";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { UnitLink } from "./unit-link";
import { Constraints, EnablementBadge, RoomCells, RoomHeadings } from "./unit-state";

/** Each unit in the first of its periods. */
export async function UnitsTable({ rows }: { rows: UnitWithStates[] }): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.none)}>{t(m.noneHint)}</Empty>;
  return (
    <Table label={t(m.title)}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th>{t(register.technology)}</th>
          <th className="num">{t(register.maximumMW)}</th>
          <th className="num">{t(m.programmeMWh)}</th>
          <RoomHeadings />
          <th>{t(common.state)}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ unit, periods }) => {
          const state = periods[0]?.state;
          return (
            <tr key={unit.code}>
              <th scope="row" className="min-w-48">
                <UnitLink code={unit.code} />
                <span className="block text-xs font-normal text-muted">{unit.name}</span>
              </th>
              <td>{t(technologyNames[unit.technology])}</td>
              <td className="num">
                <Figure value={unit.maxTenths} scale={POWER} />
              </td>
              <td className="num">
                <Figure value={state && inOwnSense(state.kind, state.programmeTenths)} scale={ENERGY} />
              </td>
              <RoomCells state={state} />
              <td>
                <EnablementBadge state={state} /> <Constraints state={state} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
