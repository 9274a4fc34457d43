"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { useT } from "@/components/ui/locale";
import { useMarketClock } from "@/components/ui/market-clock";
import { formatDay, formatDuration, formatPeriodNumber, formatTime } from "@/lib/i18n/format";
import type { ParameterHistory } from "@/lib/market/parameters";
import { dayOf } from "@/lib/market/periods";
import { GATE_NEAR_MS, nextDeadline } from "@/lib/market/schedule";
import { m } from "./messages";

function Timer({ label, urgent, children }: { label: string; urgent?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={clsx("rounded-md px-2 py-0.5 whitespace-nowrap sm:px-3", urgent && "bg-warn-soft text-warn")}>
      <dt className={clsx("text-[0.6875rem] leading-4", !urgent && "text-muted")}>{label}</dt>
      <dd className="text-base leading-5 font-semibold">{children}</dd>
    </div>
  );
}

export function MarketTimers({ history }: { history: ParameterHistory }): ReactNode {
  const t = useT();
  const now = useMarketClock((instant) => instant - (instant % 1000));
  const gate = nextDeadline(history, now, "gateAt");
  const results = nextDeadline(history, now, "resultsAt");
  return (
    <dl className="-ml-2 flex sm:-ml-3 sm:gap-2">
      <Timer label={formatDay(dayOf(now))}>
        <span title={t(m.marketTime)}>{formatTime(now, true)}</span>
      </Timer>
      <Timer label={t(m.gate, { period: formatPeriodNumber(gate.periodStart) })} urgent={gate.at - now <= GATE_NEAR_MS}>
        {formatDuration(gate.at - now)}
      </Timer>
      <Timer label={t(m.results, { period: formatPeriodNumber(results.periodStart) })}>
        {formatDuration(results.at - now)}
      </Timer>
    </dl>
  );
}
