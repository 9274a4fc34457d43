import type { ReactNode } from "react";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Stat, Stats } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import { formatTime } from "@/lib/i18n/format";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import type { Hour } from "@/lib/operations/read-hours";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

export async function HourStats({ hour }: { hour: Hour }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const timeLeft = (to: Instant): ReactNode =>
    now < to ? (
      <>
        {t(m.left)} <Countdown to={to} />
      </>
    ) : (
      t(m.passed)
    );
  const { need, result, deadlines, offeredTenths } = hour;
  const offered = need.direction && offeredTenths[need.direction];
  return (
    <Stats>
      <Stat label={t(common.requirement)} hint={need.entered ? t(m.byHand) : need.forecast && t(m.fromTerms)}>
        {need.direction ? (
          <DirectedEnergy unit signedTenths={signed(need.direction, need.requirementTenths)} />
        ) : (
          t(m.notCalled)
        )}
      </Stat>
      <Stat
        label={t(m.offered)}
        hint={offered !== null && t(m.cover, { percent: Math.floor((100 * offered) / need.requirementTenths) })}
      >
        {offered === null && offeredTenths.up !== null && offeredTenths.down !== null ? (
          <span className="flex flex-wrap gap-x-4">
            <DirectedEnergy unit signedTenths={offeredTenths.up} />
            <DirectedEnergy unit signedTenths={signed("down", offeredTenths.down)} />
          </span>
        ) : (
          <Figure unit value={offered} scale={ENERGY} />
        )}
      </Stat>
      {result ? (
        <>
          <Stat label={t(m.assigned)}>
            <Figure unit value={result.assignedTenths} scale={ENERGY} />
          </Stat>
          <Stat
            label={t(common.marginalPrice)}
            hint={hour.phase !== "over" && t(m.lastRun, { time: formatTime(deadlines.lastRunAt) })}
          >
            <Figure unit value={result.marginalPriceCents} scale={PRICE} />
          </Stat>
        </>
      ) : (
        <>
          <Stat label={t(m.gate)} hint={timeLeft(deadlines.gateAt)}>
            {formatTime(deadlines.gateAt)}
          </Stat>
          <Stat label={t(m.results)} hint={timeLeft(deadlines.resultsAt)}>
            {formatTime(deadlines.resultsAt)}
          </Stat>
        </>
      )}
    </Stats>
  );
}
