"use client";

import Link from "next/link";
import type { ReactNode } from "react";
import { Figure } from "@/components/ui/figure";
import { useT } from "@/components/ui/locale";
import { Countdown } from "@/components/ui/market-clock";
import { formatDateTime, formatPeriod } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { deadlinesOf } from "@/lib/market/schedule";
import { inOwnSense } from "@/lib/market/terms";
import { resultHref, versionsHref } from "@/lib/routes";
import { m as offerWords } from "../messages";
import { m } from "./messages";
import { PeriodMark } from "./period-mark";
import { type PeriodView, isSendable } from "./period-view";

/** The chosen period: its deadlines, the figures that limit the unit, and the version that stands. */
export function PeriodFacts({ view, unitCode }: { view: PeriodView; unitCode: string }): ReactNode {
  const t = useT();
  const { periodStart, parameters, state, standing, programmeLoaded, dayAheadCents } = view.period;
  const { gateAt, resultsAt } = deadlinesOf(periodStart, parameters);
  const energy = (label: Text, tenths: number | null | undefined): [Text, ReactNode][] =>
    tenths === null || tenths === undefined ? [] : [[label, <Figure key="" value={tenths} scale={ENERGY} unit />]];
  const facts: [Text, ReactNode][] = [
    ...(programmeLoaded
      ? energy(m.programme, state && inOwnSense(state.kind, state.programmeTenths))
      : [[m.programme, t(m.noProgramme)] as [Text, ReactNode]]),
    ...energy(m.maximum, state?.maxTenths),
    ...energy(m.available, state?.availableTenths),
    ...energy(m.securityMin, state?.securityMinTenths),
    ...energy(m.securityMax, state?.securityMaxTenths),
    ...energy(m.deviation, state?.deviationTenths || null),
    [m.dayAhead, <Figure key="" value={dayAheadCents} scale={PRICE} unit />],
  ];
  const withdrawing =
    isSendable(view) && view.faultCount === 0 && view.judged.up.blocks.length + view.judged.down.blocks.length === 0;

  return (
    <section className="flex flex-col gap-1.5 rounded-lg border bg-surface px-4 py-2.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <h2 className="text-base font-semibold">{formatPeriod(periodStart)}</h2>
        <PeriodMark view={view} named />
        {withdrawing && <span className="text-xs font-medium text-warn">{t(m.willWithdraw)}</span>}
        <p className="ml-auto flex flex-wrap gap-x-4 text-xs text-muted">
          {view.lock === "closed" ? (
            <Link className="link" prefetch={false} href={resultHref(periodStart)}>
              {t(offerWords.seeResult)}
            </Link>
          ) : (
            (
              [
                [m.closesIn, gateAt],
                [m.resultsIn, resultsAt],
              ] as const
            ).map(([label, at]) => (
              <span key={label.en}>
                {t(label)}{" "}
                <strong className="text-sm text-ink">
                  <Countdown to={at} />
                </strong>
              </span>
            ))
          )}
        </p>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1">
        <dl className="flex flex-wrap gap-x-5 gap-y-0.5">
          {facts.map(([label, value]) => (
            <div key={label.en} className="flex items-baseline gap-1.5">
              <dt className="text-xs text-muted">{t(label)}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        {standing && (
          <Link className="link py-1 text-xs" prefetch={false} href={versionsHref(unitCode, periodStart)}>
            {t(m.standing, {
              version: standing.version,
              author: standing.author,
              time: formatDateTime(standing.receivedAt),
            })}
          </Link>
        )}
      </div>
    </section>
  );
}
