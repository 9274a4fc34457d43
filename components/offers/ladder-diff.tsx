"use client";

import clsx from "clsx";
import type { ReactNode } from "react";
import { Badge, DirectionBadge } from "@/components/ui/badge";
import { useT } from "@/components/ui/locale";
import { energyText, priceText } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import { sameBlock } from "@/lib/market/offer-draft";
import { type Block, DIRECTIONS, type Ladders } from "@/lib/market/terms";
import { m } from "./messages";

interface LadderDiffProps {
  before: Ladders | null;
  after: Ladders;
  /** What to call a block of `before`. */
  was?: Text;
}

/** Both ladders of an offer. With `before`, each block that differs from it says how. */
export function LadderDiff({ before, after, was = m.was }: LadderDiffProps): ReactNode {
  const t = useT();
  const words = (block: Block): string =>
    [
      t(energyText(block.energyTenths)),
      t(priceText(block.priceCents)),
      ...(block.indivisible ? [t(m.indivisible)] : []),
    ].join(" · ");
  return (
    <div className="grid gap-x-6 gap-y-2 sm:grid-cols-2">
      {DIRECTIONS.map((direction) => {
        const length = Math.max(after[direction].length, before?.[direction].length ?? 0);
        return (
          <div key={direction} className="flex items-start gap-3">
            <span className="w-16 shrink-0">
              <DirectionBadge direction={direction} />
            </span>
            <ol className="min-w-0">
              {length === 0 && <li className="text-muted">{t(m.noBlocks)}</li>}
              {Array.from({ length }, (_, index) => {
                const [old, block] = [before?.[direction][index], after[direction][index]];
                const changed = before !== null && !sameBlock(old, block);
                return (
                  <li key={index} className="flex flex-wrap items-center gap-x-2 py-px">
                    <span className="w-4 text-xs text-muted">{index + 1}</span>
                    {block && <span className={clsx(changed && "font-semibold")}>{words(block)}</span>}
                    {changed && old && (
                      <span className="text-xs text-muted">
                        {block && t(was)} <del>{words(old)}</del>
                      </span>
                    )}
                    {changed && !(old && block) && (
                      <Badge tone={block ? "good" : "danger"}>{t(block ? m.added : m.removed)}</Badge>
                    )}
                  </li>
                );
              })}
            </ol>
          </div>
        );
      })}
    </div>
  );
}
