import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Stat, Stats } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { energyText, moneyText, priceText } from "@/lib/i18n/format";
import { type Text, fill } from "@/lib/i18n/text";
import { ENERGY, PRICE, sum, valueCents } from "@/lib/market/quantities";
import { type Direction, directionWords, signed } from "@/lib/market/terms";
import type { ResultSummary, ResultUnit } from "@/lib/results/current-results";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export function worthText(cents: number): Text {
  return fill(cents < 0 ? m.toPay : m.toCollect, { amount: moneyText(Math.abs(cents)) });
}

function coverageText({ requirementTenths, assignedTenths, uncoveredTenths }: ResultSummary): Text {
  if (uncoveredTenths > 0) return fill(m.uncovered, { energy: energyText(uncoveredTenths) });
  return assignedTenths > requirementTenths
    ? fill(m.excess, { energy: energyText(assignedTenths - requirementTenths) })
    : m.covered;
}

interface ResultStatsProps {
  result: ResultSummary;
  direction: Direction;
  dayAheadCents: number | null;
  /** `null` for a viewer with no company. */
  own: Pick<ResultUnit, "signedTenths">[] | null;
}

export async function ResultStats({ result, direction, dayAheadCents, own }: ResultStatsProps): Promise<ReactNode> {
  const t = await getT();
  const ownCents = sum((own ?? []).map((unit) => valueCents(unit.signedTenths, result.marginalPriceCents ?? 0)));
  return (
    <Stats>
      <Stat
        label={t(common.marginalPrice)}
        hint={dayAheadCents !== null && t(m.dayAheadIs, { price: priceText(dayAheadCents) })}
      >
        <Figure value={result.marginalPriceCents} scale={PRICE} unit />
      </Stat>
      <Stat label={t(common.requirement)} hint={t(directionWords[direction])}>
        <DirectedEnergy signedTenths={signed(direction, result.requirementTenths)} unit />
      </Stat>
      <Stat
        label={t(m.assigned)}
        hint={
          <span className={result.uncoveredTenths > 0 ? "font-medium text-danger" : ""}>{t(coverageText(result))}</span>
        }
      >
        <Figure value={result.assignedTenths} scale={ENERGY} unit />
      </Stat>
      {own && (
        <Stat label={t(m.yours)} hint={ownCents !== 0 && t(worthText(ownCents))}>
          <DirectedEnergy signedTenths={sum(own.map((unit) => unit.signedTenths))} unit />
        </Stat>
      )}
    </Stats>
  );
}
