import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { gapToMargin } from "@/lib/market/explain-block";
import { ENERGY, MONEY, PRICE, sum, valueCents } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";
import type { ResultUnit } from "@/lib/results/current-results";
import type { DayPeriod } from "@/lib/results/read-day";
import { programmeBefore } from "@/lib/results/result-notices";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { PeriodLink } from "./period-link";

const HEADINGS = [m.offeredMWh, m.assignedMWh, m.marginalPerMWh, m.valueEuros, m.beforeMWh, m.afterMWh, m.nearestLoss];

function UnitCells({
  unit,
  ...margin
}: {
  unit: ResultUnit;
  direction: Direction;
  marginalPriceCents: number | null;
}): ReactNode {
  const lost = unit.entry.blocks.filter((_, index) => unit.blocks[index]?.outcome === "not-needed");
  const gaps = lost.flatMap((block) => gapToMargin(block.priceCents, margin) ?? []);
  const before = programmeBefore(unit);
  return (
    <>
      <td className="num">
        <Figure value={sum(unit.entry.blocks.map((block) => block.energyTenths))} scale={ENERGY} />
      </td>
      <td className="num font-medium">
        <DirectedEnergy signedTenths={unit.signedTenths} />
      </td>
      <td className="num">
        <Figure value={margin.marginalPriceCents} scale={PRICE} />
      </td>
      <td className="num">
        <Figure value={valueCents(unit.signedTenths, margin.marginalPriceCents ?? 0)} scale={MONEY} signed />
      </td>
      <td className="num">
        <Figure value={before} scale={ENERGY} />
      </td>
      <td className="num">
        <Figure value={before + unit.signedTenths} scale={ENERGY} />
      </td>
      <td className="num">
        <Figure value={gaps.length > 0 ? Math.min(...gaps) : null} scale={PRICE} />
      </td>
    </>
  );
}

/** One unit through the published periods of a day. `parts` are its entries, by result id. */
export async function UnitDayTable({
  periods,
  parts,
}: {
  periods: DayPeriod[];
  parts: Map<number, ResultUnit>;
}): Promise<ReactNode> {
  const t = await getT();
  return (
    <Table label={t(m.byPeriod)}>
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          {HEADINGS.map((heading) => (
            <th key={heading.en} className="num">
              {t(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {periods.map(({ periodStart, result }) => {
          if (!result) return null;
          const unit = parts.get(result.id);
          return (
            <tr key={periodStart}>
              <PeriodLink periodStart={periodStart} />
              {unit && result.direction ? (
                <UnitCells unit={unit} direction={result.direction} marginalPriceCents={result.marginalPriceCents} />
              ) : (
                <td colSpan={HEADINGS.length} className="text-muted">
                  {t(result.status === "cleared" ? m.notInBook : m[result.status])}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
