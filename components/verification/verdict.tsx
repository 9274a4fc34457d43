"use client";

import { type ReactNode, useMemo } from "react";
import { Alert } from "@/components/ui/alert";
import { Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { ENERGY, PRICE, type Scale } from "@/lib/market/quantities";
import { type Proof, resultAt, verify } from "@/lib/market/verification";
import { m } from "./messages";

type Row = [label: string, scale: Scale, published: number | null | undefined, computed: number | null | undefined];

/** Clears the anonymous book here, in the browser, and sets the outcome beside the published one. */
export function Verdict({ proof }: { proof: Proof }): ReactNode {
  const t = useT();
  const { clearing, differing, matches } = useMemo(() => verify(proof), [proof]);
  const { book, published, own } = proof;
  const rows: Row[] = [
    [t(common.marginalPrice), PRICE, published.marginalPriceCents, clearing.marginalPriceCents],
    [t(m.assigned), ENERGY, published.assignedTenths, clearing.assignedTenths],
    [t(m.uncovered), ENERGY, published.uncoveredTenths, clearing.uncoveredTenths],
    ...own.map(({ index, unitCode, block }): Row => [
      `${t(m.ownBlock, { unit: unitCode, block })} (${t(m.inBook, { code: book.units[index]?.code ?? "" })})`,
      ENERGY,
      published.assignments[index],
      resultAt(clearing, index)?.assignedTenths,
    ]),
  ];
  return (
    <>
      <Alert tone={matches ? "good" : "danger"} title={t(matches ? m.matches : m.differs)}>
        {matches ? t(m.matchesHint, { count: book.units.length }) : t(m.differsHint, { count: differing.length })}
      </Alert>
      <Table label={t(m.verify)} className="max-h-96 max-w-2xl rounded-md border">
        <thead>
          <tr>
            <th>{t(m.figure)}</th>
            <th className="num">{t(m.published)}</th>
            <th className="num">{t(m.computed)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, scale, stored, computed]) => (
            <tr key={label} className={stored === computed ? "" : "bg-danger-soft font-semibold"}>
              <th scope="row">{label}</th>
              <td className="num">
                <Figure value={stored} scale={scale} unit />
              </td>
              <td className="num">
                <Figure value={computed} scale={scale} unit />
              </td>
            </tr>
          ))}
        </tbody>
      </Table>
    </>
  );
}
