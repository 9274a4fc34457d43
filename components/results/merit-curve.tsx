"use client";

import { type ReactNode, useState } from "react";
import { StepChart, type StepChartProps } from "@/components/ui/charts/step-chart";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { Margin } from "@/lib/market/explain-block";
import type { CurveStep } from "@/lib/market/merit-order";
import { sum } from "@/lib/market/quantities";
import { m } from "./messages";

interface MeritCurveProps extends Margin {
  requirementTenths: number;
  assignedTenths: number;
  own: (CurveStep & { name: string })[];
}

/** Far beyond the requirement, extreme prices would flatten the part that matters. */
const SHOWN_PER_REQUIREMENT = 3;

/** The curve does not say where a block lies among those of its price, so own blocks are drawn from the step's start. */
function placeOnCurve(
  own: MeritCurveProps["own"],
  curve: readonly CurveStep[],
): NonNullable<StepChartProps["marks"]>["blocks"] {
  const starts = new Map<number, number>();
  curve.reduce((start, step) => (starts.set(step.priceCents, start), start + step.energyTenths), 0);
  return own.map((block) => {
    const fromTenths = starts.get(block.priceCents) ?? 0;
    starts.set(block.priceCents, fromTenths + block.energyTenths);
    return { ...block, fromTenths };
  });
}

export function MeritCurve({
  direction,
  curve,
  marginalPriceCents,
  requirementTenths,
  assignedTenths,
  own,
}: MeritCurveProps): ReactNode {
  const t = useT();
  const [whole, setWhole] = useState(false);
  const near = Math.max(requirementTenths, assignedTenths) * SHOWN_PER_REQUIREMENT;
  const long = sum(curve.map((step) => step.energyTenths)) > near;
  const toggle = (
    <label className="flex min-h-6 items-center gap-2 text-xs">
      <input type="checkbox" className="size-4" checked={whole} onChange={({ target }) => setWhole(target.checked)} />
      {t(m.wholeCurve)}
    </label>
  );
  return (
    <Card title={t(m.curve)} description={t(m.curveHint)} actions={long && toggle}>
      <StepChart
        label={t(m.curve)}
        height={240}
        direction={direction}
        steps={[...curve]}
        untilTenths={long && !whole ? near : undefined}
        filled={{ tenths: assignedTenths, label: t(m.assigned) }}
        energyLine={{ tenths: requirementTenths, label: t(common.requirement) }}
        priceLine={
          marginalPriceCents === null ? undefined : { cents: marginalPriceCents, label: t(common.marginalPrice) }
        }
        marks={{ label: t(m.yourBlocks), blocks: placeOnCurve(own, curve) }}
      />
    </Card>
  );
}
