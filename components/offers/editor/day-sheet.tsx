"use client";

import clsx from "clsx";
import { Fragment, type ReactNode, memo } from "react";
import { DirectionBadge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { moveBetweenCells } from "@/components/ui/grid-keys";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { formatPeriodNumber, formatTime } from "@/lib/i18n/format";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { type Direction, directionWords } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { FigureCell, IndivisibleCell } from "./cell";
import { blocksShown } from "./ladder-panel";
import { m } from "./messages";
import { PeriodMark } from "./period-mark";
import type { PeriodView } from "./period-view";

const FEWEST_BLOCKS = 3;
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

interface SheetRowProps {
  view: PeriodView;
  direction: Direction;
  blocks: number;
  selected: boolean;
}

const SheetRow = memo(function SheetRow({ view, direction, blocks, selected }: SheetRowProps): ReactNode {
  const { periodStart, state } = view.period;
  return (
    <tr>
      <th scope="row" className={clsx("sticky left-0", selected ? "bg-accent-soft" : "bg-surface")}>
        <span className="flex items-center gap-1.5 pl-1.5">
          <PeriodMark view={view} />
          <span className="w-7 font-semibold text-ink">{formatPeriodNumber(periodStart)}</span>{" "}
          {formatTime(periodStart)}
        </span>
      </th>
      <td className="num px-1.5 text-xs text-muted">
        <Figure value={state && roomIn(state, direction).tenths} scale={ENERGY} />
      </td>
      <td className="entry">
        <IndivisibleCell view={view} direction={direction} block={0} />
      </td>
      {upTo(blocks).map((block) => (
        <Fragment key={block}>
          <td className="entry !border-l-edge">
            <FigureCell view={view} direction={direction} block={block} field="energy" />
          </td>
          <td className="entry">
            <FigureCell view={view} direction={direction} block={block} field="price" />
          </td>
        </Fragment>
      ))}
    </tr>
  );
});

/** One direction of the whole day, as in a spreadsheet: a row a period, and two columns a block. */
export function DaySheet({
  views,
  direction,
  selected,
}: {
  views: PeriodView[];
  direction: Direction;
  selected: number;
}): ReactNode {
  const t = useT();
  const blocks = Math.max(
    ...views.map((view) => blocksShown(view.rows[direction].length, view.period.parameters.maxBlocks, FEWEST_BLOCKS)),
  );
  return (
    <Card flush title={<DirectionBadge direction={direction} />}>
      <div className="relative scroll-pl-28 overflow-x-auto pb-1">
        <table
          aria-label={t(m.ladder, { direction: directionWords[direction] })}
          className="sheet w-full"
          onKeyDown={moveBetweenCells}
        >
          <thead>
            <tr>
              <th rowSpan={2} className="sticky left-0 w-px bg-surface !pl-3">
                {t(common.period)}
              </th>
              <th rowSpan={2} className="w-px text-right">
                {t(m.room)}
              </th>
              <th rowSpan={2} className="w-px text-center">
                {t(m.indivisibleShort)}
              </th>
              {upTo(blocks).map((block) => (
                <th key={block} colSpan={2} className="!pb-0 text-center !text-ink">
                  {t(common.block)} {block + 1}
                </th>
              ))}
            </tr>
            <tr>
              {upTo(blocks * 2).map((column) => (
                <th key={column} className="text-right">
                  {column % 2 === 0 ? ENERGY.unit : PRICE.unit}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {views.map((view) => (
              <SheetRow
                key={view.index}
                view={view}
                direction={direction}
                blocks={blocks}
                selected={view.index === selected}
              />
            ))}
          </tbody>
        </table>
      </div>
    </Card>
  );
}
