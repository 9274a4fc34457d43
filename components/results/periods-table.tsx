import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { groupBy } from "@/lib/collections";
import { energyText } from "@/lib/i18n/format";
import { ENERGY, MONEY, PRICE, sum, valueCents } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import type { Assignment } from "@/lib/results/current-results";
import type { DayPeriod } from "@/lib/results/read-day";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { PeriodLink } from "./period-link";
import { PeriodStatus } from "./period-status";

export function worthOf(assignments: Assignment[]): number {
  return sum(assignments.map((each) => valueCents(each.signedTenths, each.priceCents)));
}

/** The public figures of some periods. With `own`, the viewer's share of each too. */
export async function PeriodsTable({
  periods,
  own,
}: {
  periods: DayPeriod[];
  own: Assignment[] | null;
}): Promise<ReactNode> {
  const t = await getT();
  const won = groupBy(own ?? [], (each) => each.periodStart);
  return (
    <Table label={t(m.byPeriod)}>
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          <th className="num">{t(m.marginalPerMWh)}</th>
          {own && <th className="num">{t(m.yoursMWh)}</th>}
          {own && <th className="num">{t(m.valueEuros)}</th>}
          <th className="num">{t(m.requirementMWh)}</th>
          <th className="num">{t(m.assignedMWh)}</th>
          <th className="num">{t(m.dayAheadPerMWh)}</th>
          <th>{t(common.state)}</th>
        </tr>
      </thead>
      <tbody>
        {periods.map(({ periodStart, deadlines, dayAheadCents, result }) => {
          const mine = won.get(periodStart);
          return (
            <tr key={periodStart}>
              <PeriodLink periodStart={periodStart} />
              <td className="num font-medium">
                {result && <Figure value={result.marginalPriceCents} scale={PRICE} />}
              </td>
              {own && (
                <td className="num">
                  {mine && <DirectedEnergy signedTenths={sum(mine.map((each) => each.signedTenths))} />}
                </td>
              )}
              {own && <td className="num">{mine && <Figure value={worthOf(mine)} scale={MONEY} signed />}</td>}
              <td className="num">
                {result?.direction && (
                  <DirectedEnergy signedTenths={signed(result.direction, result.requirementTenths)} />
                )}
              </td>
              <td className="num">{result?.direction && <Figure value={result.assignedTenths} scale={ENERGY} />}</td>
              <td className="num text-muted">
                <Figure value={dayAheadCents} scale={PRICE} />
              </td>
              <td className="whitespace-nowrap">
                <PeriodStatus deadlines={deadlines} result={result} />{" "}
                {result && result.uncoveredTenths > 0 && (
                  <Badge tone="danger">{t(m.uncovered, { energy: energyText(result.uncoveredTenths) })}</Badge>
                )}
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
