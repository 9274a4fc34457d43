"use client";

import clsx from "clsx";
import { X } from "lucide-react";
import type { ReactNode } from "react";
import { DirectionBadge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { StepChart } from "@/components/ui/charts/step-chart";
import { Figure } from "@/components/ui/figure";
import { Card } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { admit, limitNames } from "@/lib/market/limits";
import { fieldOfColumn } from "@/lib/market/offer-draft";
import { ENERGY, sum } from "@/lib/market/quantities";
import { type Direction, directionWords } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { covers } from "@/lib/offers/draft/area";
import { FigureCell, IndivisibleCell } from "./cell";
import { useEditing } from "./editing";
import { LadderNotes } from "./ladder-notes";
import { m } from "./messages";
import type { PeriodView } from "./period-view";
import { SelectionStatus } from "./selection-status";
import { useSelection } from "./use-selection";

const FEWEST_ROWS = 4;

/** The blocks in use and one to spare, while the ladder has room for it. */
export function blocksShown(used: number, maxBlocks: number, fewest: number): number {
  return Math.max(used, Math.min(maxBlocks, Math.max(fewest, used + 1)));
}

/** One direction of the chosen period: its blocks, what the limits would admit, and its shape. */
export function LadderPanel({ view, direction }: { view: PeriodView; direction: Direction }): ReactNode {
  const t = useT();
  const editing = useEditing();
  const { state, parameters, dayAheadCents } = view.period;
  const rows = view.rows[direction];
  const { blocks, faults } = view.judged[direction];
  const room = state && roomIn(state, direction);
  const admitted = room && faults.length === 0 ? admit(blocks, room.tenths) : [];
  const label = t(m.ladder, { direction: directionWords[direction] });
  const shown = blocksShown(rows.length, parameters.maxBlocks, FEWEST_ROWS);
  const { area, handlers } = useSelection({
    rows: shown,
    columns: 2,
    addressOf: ({ row, column }) => ({ period: view.index, direction, block: row, field: fieldOfColumn(column) }),
    textAt: ({ row, column }) => rows[row]?.[fieldOfColumn(column)] ?? "",
  });

  return (
    <Card
      title={
        <>
          <DirectionBadge direction={direction} />
          {room && (
            <span>
              {t(m.room)} <Figure value={room.tenths} scale={ENERGY} unit />
            </span>
          )}
        </>
      }
      description={room && t(m.roomIs, { limit: limitNames[room.limitedBy] })}
    >
      <table aria-label={label} className="sheet w-full table-fixed" {...handlers}>
        <thead>
          <tr>
            <th className="w-7">
              <span className="sr-only">{t(common.block)}</span>
            </th>
            <th className="text-right">{ENERGY.unit}</th>
            <th className="text-right">€/MWh</th>
            <th className="w-12 text-center">{t(m.indivisibleShort)}</th>
            <th className="w-18 text-right">{t(m.admitted)}</th>
            <th className="w-8">
              <span className="sr-only">{t(common.actions)}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: shown }, (_, block) => {
            const cell = { view, direction, block };
            return (
              <tr key={block}>
                <th scope="row">{block + 1}</th>
                {[0, 1].map((column) => (
                  <td
                    key={column}
                    data-column={column}
                    className={clsx("entry", covers(area, { row: block, column }) && "selected")}
                  >
                    <FigureCell {...cell} field={fieldOfColumn(column)} />
                  </td>
                ))}
                <td>{(block === 0 || rows[block]?.indivisible) && <IndivisibleCell {...cell} />}</td>
                <td
                  className={clsx(
                    "num px-1.5",
                    admitted[block] === blocks[block]?.energyTenths ? "text-muted" : "font-semibold text-warn",
                  )}
                >
                  {block < admitted.length && <Figure value={admitted[block]} scale={ENERGY} />}
                </td>
                <td className="text-right">
                  {block < rows.length && !view.lock && (
                    <Button
                      data-cell
                      variant="ghost"
                      small
                      tabIndex={-1}
                      className="align-top"
                      aria-label={t(m.removeBlock, { block: block + 1 })}
                      onClick={() => editing.removeBlock({ period: view.index, direction, block })}
                    >
                      <X />
                    </Button>
                  )}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <SelectionStatus area={area} />
      <LadderNotes view={view} direction={direction} />
      <StepChart
        label={label}
        height={170}
        direction={direction}
        steps={blocks.filter((block) => block.energyTenths > 0)}
        filled={{
          tenths: Math.min(room?.tenths ?? 0, sum(blocks.map((block) => block.energyTenths))),
          label: t(m.withinRoom),
        }}
        energyLine={room ? { tenths: room.tenths, label: t(m.room) } : undefined}
        priceLine={dayAheadCents === null ? undefined : { cents: dayAheadCents, label: t(m.dayAhead) }}
      />
      {direction === "down" && <p className="text-xs text-muted">{t(m.buyBack)}</p>}
    </Card>
  );
}
