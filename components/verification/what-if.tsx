"use client";

import { type ReactNode, useId, useState } from "react";
import { FaultText } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Stat, Stats, Table } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { groupBy } from "@/lib/collections";
import { quantityText } from "@/lib/i18n/format";
import { clear } from "@/lib/market/clear";
import { explainBlock } from "@/lib/market/explain-block";
import { curveOf } from "@/lib/market/merit-order";
import {
  ENERGY,
  MONEY,
  PRICE,
  type Scale,
  decimalMarkOf,
  formatQuantity,
  isFault,
  parseQuantity,
  sum,
  valueCents,
} from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import { type Proof, repriced, resultAt } from "@/lib/market/verification";
import { m } from "./messages";

/** The viewer's energy, and its worth rounded unit by unit, as a statement does. */
function ownShare(
  { book, own }: Proof,
  assignedAt: (index: number) => number | undefined,
  priceCents: number | null,
): { signedTenths: number; amountCents: number } {
  const energies = [...groupBy(own, (block) => block.unitCode).values()].map((blocks) =>
    signed(book.direction, sum(blocks.map(({ index }) => assignedAt(index) ?? 0))),
  );
  return { signedTenths: sum(energies), amountCents: sum(energies.map((each) => valueCents(each, priceCents ?? 0))) };
}

/** The clearing again on each keystroke, with other prices for the viewer's blocks. */
export function WhatIf({ proof }: { proof: Proof }): ReactNode {
  const t = useT();
  const id = useId();
  const [typed, setTyped] = useState<ReadonlyMap<number, string>>(new Map());
  const read = new Map(
    [...typed].flatMap(([index, text]) =>
      text.trim() === "" ? [] : [[index, parseQuantity(text, PRICE, decimalMarkOf(t.locale))] as const],
    ),
  );
  const book = repriced(
    proof.book,
    new Map([...read].flatMap(([index, price]) => (isFault(price) ? [] : [[index, price]]))),
  );
  const clearing = clear(book);
  const margin = { ...book, ...clearing, curve: curveOf(book, clearing.units) };
  const { published } = proof;
  const before = ownShare(proof, (index) => published.assignments[index], published.marginalPriceCents);
  const after = ownShare(proof, (index) => resultAt(clearing, index)?.assignedTenths, clearing.marginalPriceCents);
  const was = (value: number | null, scale: Scale): string =>
    t(m.was, { value: value === null ? "—" : quantityText(value, scale) });
  const blocks = proof.own.toSorted((a, b) => a.unitCode.localeCompare(b.unitCode) || a.block - b.block);

  return (
    <>
      <p className="max-w-4xl text-muted">{t(m.whatIfHint)}</p>
      <div role="status" aria-label={t(m.outcome)}>
        <Stats>
          <Stat label={t(common.marginalPrice)} hint={was(published.marginalPriceCents, PRICE)}>
            <Figure value={clearing.marginalPriceCents} scale={PRICE} unit />
          </Stat>
          <Stat label={t(m.yours)} hint={was(Math.abs(before.signedTenths), ENERGY)}>
            <DirectedEnergy signedTenths={after.signedTenths} unit />
          </Stat>
          <Stat label={t(m.amount)} hint={was(before.amountCents, MONEY)}>
            <Figure value={after.amountCents} scale={MONEY} unit />
          </Stat>
        </Stats>
      </div>
      <Table label={t(m.whatIf)} className="max-h-[32rem] rounded-md border">
        <thead>
          <tr>
            <th>{t(common.block)}</th>
            {[m.triedPrice, m.offeredPrice, m.admittedMWh, m.publishedMWh, m.triedMWh].map((heading) => (
              <th key={heading.en} className="num">
                {t(heading)}
              </th>
            ))}
            <th>{t(m.outcome)}</th>
          </tr>
        </thead>
        <tbody>
          {blocks.map(({ index, unitCode, block }) => {
            const [offered, tried] = [proof.book.units[index]?.blocks[0], book.units[index]?.blocks[0]];
            const result = resultAt(clearing, index);
            if (!offered || !tried || !result) return null;
            const name = t(m.ownBlock, { unit: unitCode, block });
            const price = read.get(index);
            const changed = result.assignedTenths !== published.assignments[index];
            return (
              <tr key={index} className={changed ? "bg-accent-soft" : ""}>
                <th scope="row" className="whitespace-nowrap">
                  {name}
                </th>
                <td className="num">
                  <input
                    className="control w-24 min-w-24 text-right"
                    autoComplete="off"
                    aria-label={t(m.priceOf, { name })}
                    aria-invalid={isFault(price)}
                    aria-describedby={`${id}-${index}`}
                    value={typed.get(index) ?? formatQuantity(offered.priceCents, PRICE, t.locale, false)}
                    onChange={({ target }) => setTyped(new Map(typed).set(index, target.value))}
                  />
                </td>
                <td className="num">
                  <Figure value={offered.priceCents} scale={PRICE} />
                </td>
                {[offered.energyTenths, published.assignments[index]].map((tenths, column) => (
                  <td key={column} className="num">
                    <Figure value={tenths} scale={ENERGY} />
                  </td>
                ))}
                <td className="num font-semibold">
                  <Figure value={result.assignedTenths} scale={ENERGY} />
                </td>
                <td id={`${id}-${index}`} className={`w-full min-w-72 ${isFault(price) ? "text-danger" : ""}`}>
                  {isFault(price) ? <FaultText fault={price} /> : t(explainBlock(tried, result, margin))}
                </td>
              </tr>
            );
          })}
        </tbody>
      </Table>
      <Button className="self-start" disabled={typed.size === 0} onClick={() => setTyped(new Map())}>
        {t(m.reset)}
      </Button>
    </>
  );
}
