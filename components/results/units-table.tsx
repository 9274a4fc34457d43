import Link from "next/link";
import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { groupBy, unique } from "@/lib/collections";
import type { MarketDay } from "@/lib/market/periods";
import { MONEY, sum } from "@/lib/market/quantities";
import { DIRECTIONS, directionOf } from "@/lib/market/terms";
import type { Assignment } from "@/lib/results/current-results";
import { withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { worthOf } from "./periods-table";

function Totals({ assignments }: { assignments: Assignment[] }): ReactNode {
  return (
    <>
      <td className="num">{unique(assignments.map((each) => each.periodStart)).length}</td>
      {DIRECTIONS.map((direction) => (
        <td key={direction} className="num">
          <DirectedEnergy
            signedTenths={sum(
              assignments.map((each) => each.signedTenths).filter((energy) => directionOf(energy) === direction),
            )}
          />
        </td>
      ))}
      <td className="num">
        <Figure value={worthOf(assignments)} scale={MONEY} signed />
      </td>
    </>
  );
}

/** A day's assignments, summed by unit. */
export async function UnitsTable({
  day,
  assignments,
}: {
  day: MarketDay;
  assignments: Assignment[];
}): Promise<ReactNode> {
  const t = await getT();
  if (assignments.length === 0) return <Empty title={t(m.noAssignments)} />;
  const units = [...groupBy(assignments, (each) => each.unitCode)].sort(([a], [b]) => a.localeCompare(b));
  return (
    <Table label={t(m.byUnit)} className="max-h-96">
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          {[m.periodsWon, m.upMWh, m.downMWh, m.valueEuros].map((heading) => (
            <th key={heading.en} className="num">
              {t(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {units.map(([unit, won]) => (
          <tr key={unit}>
            <th scope="row">
              <Link className="link" prefetch={false} href={withQuery("/results", { day, unit })}>
                {unit}
              </Link>
            </th>
            <Totals assignments={won} />
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{t(common.total)}</th>
          <Totals assignments={assignments} />
        </tr>
      </tfoot>
    </Table>
  );
}
