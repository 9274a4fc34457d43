import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { common } from "@/components/ui/messages";
import type { BlockOutcome } from "@/lib/market/book";
import { type Margin, explainBlock, outcomeNames } from "@/lib/market/explain-block";
import { ENERGY, PRICE, valueCents } from "@/lib/market/quantities";
import type { ResultUnit } from "@/lib/results/current-results";
import { programmeBefore } from "@/lib/results/result-notices";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { worthText } from "./result-stats";

const TONES: Record<BlockOutcome, Tone> = {
  assigned: "good",
  partial: "accent",
  skipped: "warn",
  "not-needed": "neutral",
  rejected: "danger",
};

interface UnitResultProps {
  unit: ResultUnit;
  margin: Margin;
  /** The P48 in force, shown when something later has moved it. */
  operatingTenths?: number;
  /** What the viewer can do about a block, by its number. */
  blockAction?: (block: number) => ReactNode;
}

/** One unit's assignment and new programme, and a plain sentence for each of its blocks. */
export async function UnitResult({ unit, margin, operatingTenths, blockAction }: UnitResultProps): Promise<ReactNode> {
  const t = await getT();
  const before = programmeBefore(unit);
  const term = (label: string, value: ReactNode): ReactNode => (
    <div className="flex items-baseline gap-1.5">
      <dt className="text-xs text-muted">{label}</dt>
      <dd className="font-medium">{value}</dd>
    </div>
  );
  return (
    <article aria-label={unit.unitCode} className="border-b last:border-b-0">
      <div className="flex flex-wrap items-baseline gap-x-6 gap-y-1 bg-sunken px-4 py-2">
        <h3 className="min-w-24 font-semibold">{unit.unitCode}</h3>
        <dl className="flex flex-wrap gap-x-6 gap-y-1">
          {term(t(m.assigned), <DirectedEnergy signedTenths={unit.signedTenths} unit />)}
          {term(t(m.programme), <Figure value={before} scale={ENERGY} unit />)}
          {unit.signedTenths !== 0 &&
            term(t(m.newProgramme), <Figure value={before + unit.signedTenths} scale={ENERGY} unit />)}
          {operatingTenths !== undefined &&
            operatingTenths !== before + unit.signedTenths &&
            term(
              t(m.operating),
              <span className="text-warn">
                <Figure value={operatingTenths} scale={ENERGY} unit />
              </span>,
            )}
          {unit.signedTenths !== 0 &&
            term(t(m.value), t(worthText(valueCents(unit.signedTenths, margin.marginalPriceCents ?? 0))))}
        </dl>
      </div>
      <ol className="divide-y">
        {unit.entry.blocks.map((block, index) => {
          const result = unit.blocks[index];
          if (!result) return null;
          return (
            <li key={index} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-1.5">
              <span className="text-xs whitespace-nowrap text-muted sm:w-16">
                {t(common.block)} {index + 1}
              </span>
              <span className="num sm:w-24">
                <Figure value={block.energyTenths} scale={ENERGY} unit />
              </span>
              <span className="num sm:w-28">
                <Figure value={block.priceCents} scale={PRICE} unit />
              </span>
              <span className="sm:w-24">
                <Badge tone={TONES[result.outcome]}>{t(outcomeNames[result.outcome])}</Badge>
              </span>
              <span className="min-w-0 flex-1 basis-56">
                {t(explainBlock(block, result, margin))} {block.indivisible && <Badge>{t(m.indivisible)}</Badge>}
              </span>
              {blockAction?.(index + 1)}
            </li>
          );
        })}
      </ol>
    </article>
  );
}
