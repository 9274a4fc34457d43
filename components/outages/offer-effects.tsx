"use client";

import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { DirectionBadge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { formatDayPeriod } from "@/lib/i18n/format";
import { limitNames, limitRule } from "@/lib/market/limits";
import { ENERGY } from "@/lib/market/quantities";
import type { Effects, OfferEffect } from "@/lib/operations/watch-offers";
import { m } from "./messages";

/** What a change that is yet to be confirmed would do to standing offers. */
export function OfferEffects({ effects }: Effects): ReactNode {
  const t = useT();
  if (effects.length === 0) return <Alert title={t(m.noEffect)}>{t(m.notYet)}</Alert>;
  const why = ({ cut, limitedBy, ignoresDeviation }: OfferEffect): string =>
    cut
      ? t(m.cutBy, { limit: limitNames[limitedBy], rule: limitRule(limitedBy) })
      : t(ignoresDeviation ? m.ignores : m.regains);
  return (
    <>
      <Alert
        tone={effects.some((effect) => effect.cut || effect.ignoresDeviation) ? "warn" : "accent"}
        title={t(m.cuts, { count: effects.filter((effect) => effect.cut).length })}
      >
        {t(m.notYet)}
      </Alert>
      <Table exportable={false} label={t(m.effect)} className="max-h-56 rounded-lg border">
        <thead>
          <tr>
            <th>{t(common.period)}</th>
            <th>{t(common.direction)}</th>
            <th className="num">{t(m.offered)}</th>
            <th className="num">{t(m.before)}</th>
            <th className="num">{t(m.after)}</th>
            <th>{t(m.why)}</th>
          </tr>
        </thead>
        <tbody>
          {effects.map((effect, index) => (
            <tr key={index}>
              <th scope="row" className="whitespace-nowrap">
                {formatDayPeriod(effect.periodStart)}
              </th>
              <td>
                <DirectionBadge direction={effect.direction} />
              </td>
              <td className="num">
                <Figure value={effect.offeredTenths} scale={ENERGY} />
              </td>
              <td className="num">
                <Figure value={effect.beforeTenths} scale={ENERGY} />
              </td>
              <td className="num font-semibold">
                <Figure value={effect.afterTenths} scale={ENERGY} />
              </td>
              <td className="min-w-40 text-xs">{why(effect)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
