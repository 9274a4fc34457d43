"use client";

import clsx from "clsx";
import { type ReactNode, memo } from "react";
import { DirectionBadge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { useOverflow } from "@/components/ui/use-overflow";
import { formatPeriodNumber, formatTime } from "@/lib/i18n/format";
import { CELL_SCALES, blockOfColumn, fieldOfColumn } from "@/lib/market/offer-draft";
import { ENERGY } from "@/lib/market/quantities";
import { type Direction, directionWords } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { type Area, covers } from "@/lib/offers/draft/area";
import { FigureCell, IndivisibleCell } from "./cell";
import { blocksShown } from "./ladder-panel";
import { m } from "./messages";
import { PeriodMark } from "./period-mark";
import type { PeriodView } from "./period-view";
import { SelectionStatus } from "./selection-status";
import { useSelection } from "./use-selection";

const FEWEST_BLOCKS = 3;
const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

interface SheetRowProps {
  view: PeriodView;
  direction: Direction;
  blocks: number;
  selected: boolean;
  /** The selection, if it touches this row. */
  area: Area | null;
}

const SheetRow = memo(function SheetRow({ view, direction, blocks, selected, area }: SheetRowProps): ReactNode {
  const { periodStart, state } = view.period;
  return (
    <tr>
      <th scope="row" className={clsx("sticky left-0 z-1", selected ? "bg-accent-soft" : "bg-surface")}>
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
      {upTo(blocks * 2).map((column) => (
        <td
          key={column}
          data-column={column}
          className={clsx(
            "entry",
            fieldOfColumn(column) === "energy" && "!border-l-edge",
            covers(area, { row: view.index, column }) && "selected",
          )}
        >
          <FigureCell view={view} direction={direction} block={blockOfColumn(column)} field={fieldOfColumn(column)} />
        </td>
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
  const { area, handlers } = useSelection({
    rows: views.length,
    columns: blocks * 2,
    addressOf: ({ row, column }) => ({
      period: row,
      direction,
      block: blockOfColumn(column),
      field: fieldOfColumn(column),
    }),
    textAt: ({ row, column }) => views[row]?.rows[direction][blockOfColumn(column)]?.[fieldOfColumn(column)] ?? "",
  });
  // Headings can only stick to the nearest frame that scrolls, so a sheet has a frame of its own only when it needs one.
  const [framed, table] = useOverflow();
  return (
    <Card flush>
      <div
        className={clsx("relative pb-1", framed && "max-h-[calc(100dvh-10rem)] min-h-60 scroll-pl-28 overflow-auto")}
      >
        <table
          ref={table}
          aria-label={t(m.ladder, { direction: directionWords[direction] })}
          className="sheet w-full [&_input]:scroll-mt-14"
          {...handlers}
        >
          <thead
            className={clsx(
              "z-10 bg-surface shadow-[0_1px_var(--color-line)]",
              framed ? "sticky top-0" : "lg:sticky lg:top-14",
            )}
          >
            <tr>
              <th rowSpan={2} className="sticky left-0 w-px bg-surface !pl-3">
                {/* Here and not in the card's title, so that it stays in sight as the sheet scrolls. */}
                <span className="mb-1 block">
                  <DirectionBadge direction={direction} />
                </span>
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
                  {CELL_SCALES[fieldOfColumn(column)].unit}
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
                area={area && covers(area, { row: view.index, column: area.left }) ? area : null}
              />
            ))}
          </tbody>
        </table>
      </div>
      <SelectionStatus area={area} />
    </Card>
  );
}
