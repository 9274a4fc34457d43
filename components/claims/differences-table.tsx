"use client";

import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { type Difference, type Effect, effectNames } from "@/lib/market/claims-differences";
import { ENERGY, MONEY } from "@/lib/market/quantities";
import { m } from "./messages";

const TONES: Record<Effect, Tone> = { gains: "good", loses: "danger", reversed: "warn", repriced: "neutral" };

interface DifferencesTableProps {
  label: string;
  differences: readonly Difference[];
  /** Names each unit's participant too. */
  participants?: boolean;
}

/** What a new version changes for each unit, largest move first. */
export function DifferencesTable({ label, differences, participants }: DifferencesTableProps): ReactNode {
  const t = useT();
  const rows = differences.toSorted((a, b) => Math.abs(b.movedTenths) - Math.abs(a.movedTenths));
  return (
    <Table label={label} className="max-h-96">
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th>{t(m.effect)}</th>
          {[m.beforeMWh, m.afterMWh, m.movedMWh, m.amountChange].map((heading, index) => (
            <th key={heading.en} className={index < 2 ? "num max-sm:hidden" : "num"}>
              {t(heading)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ unitCode, participantCode, effect, before, after, movedTenths }) => (
          <tr key={unitCode}>
            <th scope="row" className="whitespace-nowrap">
              {unitCode} {participants && <span className="text-xs font-normal text-muted">{participantCode}</span>}
            </th>
            <td>
              <Badge tone={TONES[effect]}>{t(effectNames[effect])}</Badge>
            </td>
            <td className="num max-sm:hidden">
              <DirectedEnergy signedTenths={before.signedTenths} />
            </td>
            <td className="num max-sm:hidden">
              <DirectedEnergy signedTenths={after.signedTenths} />
            </td>
            <td className="num font-medium">
              <Figure value={movedTenths} scale={ENERGY} signed />
            </td>
            <td className="num font-medium">
              <Figure value={after.amountCents - before.amountCents} scale={MONEY} signed />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
