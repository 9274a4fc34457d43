import type { ReactNode } from "react";
import { StepChart } from "@/components/ui/charts/step-chart";
import { Figure } from "@/components/ui/figure";
import { Card, Empty, Stat, Stats, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { limitNames } from "@/lib/market/limits";
import { curveOf } from "@/lib/market/merit-order";
import { ENERGY, PRICE, sum } from "@/lib/market/quantities";
import type { PeriodRun } from "@/lib/results/run-period";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const UNITS_SHOWN = 25;
/** The curve is drawn to this many times the requirement. */
const CURVE_REACH = 3;

export async function HourPreview({ run: { book, clearing, units } }: { run: PeriodRun }): Promise<ReactNode> {
  const t = await getT();
  const { assignedTenths, uncoveredTenths, marginalPriceCents } = clearing;
  const ranked = units.toSorted((a, b) => Math.abs(b.signedTenths) - Math.abs(a.signedTenths));
  const steps = curveOf(book, clearing.units);
  const reach = CURVE_REACH * Math.max(book.requirementTenths, assignedTenths);
  return (
    <Card title={t(m.preview)} description={t(m.previewHint)}>
      <Stats>
        <Stat label={t(common.marginalPrice)}>
          <Figure unit value={marginalPriceCents} scale={PRICE} />
        </Stat>
        <Stat label={t(m.assigned)}>
          <Figure unit value={assignedTenths} scale={ENERGY} />
        </Stat>
        <Stat label={t(m.previewUncovered)}>
          <Figure unit value={uncoveredTenths} scale={ENERGY} />
        </Stat>
      </Stats>
      {units.length === 0 ? (
        <Empty title={t(m.noOffers)} />
      ) : (
        <>
          <StepChart
            label={t(m.preview)}
            height={220}
            direction={book.direction}
            steps={steps}
            untilTenths={sum(steps.map((step) => step.energyTenths)) > reach ? reach : undefined}
            filled={{ tenths: assignedTenths, label: t(m.assigned) }}
            energyLine={{ tenths: book.requirementTenths, label: t(common.requirement) }}
            priceLine={
              marginalPriceCents === null ? undefined : { cents: marginalPriceCents, label: t(common.marginalPrice) }
            }
          />
          <Table label={t(m.preview)} className="rounded-lg border">
            <thead>
              <tr>
                <th>{t(common.unit)}</th>
                <th>{t(common.participant)}</th>
                <th className="num">{t(m.offeredMWh)}</th>
                <th className="num">{t(m.admittedMWh)}</th>
                <th className="num">{t(m.assignedMWh)}</th>
                <th>{t(m.limitedBy)}</th>
              </tr>
            </thead>
            <tbody>
              {ranked.slice(0, UNITS_SHOWN).map(({ unitCode, participantCode, entry, blocks, signedTenths }) => {
                const limit = blocks.find((block) => block.limitedBy)?.limitedBy;
                return (
                  <tr key={unitCode}>
                    <th scope="row">
                      <UnitLink code={unitCode} />
                    </th>
                    <td>{participantCode}</td>
                    <td className="num">
                      <Figure value={sum(entry.blocks.map((block) => block.energyTenths))} scale={ENERGY} />
                    </td>
                    <td className="num">
                      <Figure value={sum(blocks.map((block) => block.admittedTenths))} scale={ENERGY} />
                    </td>
                    <td className="num font-medium">
                      <Figure value={Math.abs(signedTenths)} scale={ENERGY} />
                    </td>
                    <td className="text-warn">{limit && t(limitNames[limit])}</td>
                  </tr>
                );
              })}
            </tbody>
          </Table>
          {ranked.length > UNITS_SHOWN && (
            <p className="text-xs text-muted">{t(m.moreUnits, { count: ranked.length - UNITS_SHOWN })}</p>
          )}
        </>
      )}
    </Card>
  );
}
