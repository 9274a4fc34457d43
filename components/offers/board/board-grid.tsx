"use client";

import clsx from "clsx";
import { useRouter } from "next/navigation";
import { type MouseEvent, type ReactNode, useEffect, useRef } from "react";
import { moveBetweenCells } from "@/components/ui/grid-keys";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { formatPeriodNumber, formatTime } from "@/lib/i18n/format";
import { type Text, joinTexts } from "@/lib/i18n/text";
import { sum } from "@/lib/market/quantities";
import { directionWords } from "@/lib/market/terms";
import type { Board, BoardCell, BoardUnit } from "@/lib/offers/read-board";
import { m as offerWords } from "../messages";
import { BoardRow, brief } from "./board-row";
import type { CellState } from "./cell-state";
import { m } from "./messages";

export interface StatedUnit {
  unit: BoardUnit;
  states: CellState[];
}

const TOTALS: [label: Text, energy: (cell: NonNullable<BoardCell>) => number][] = [
  [joinTexts([m.offered, directionWords.up]), ([up]) => up],
  [joinTexts([m.offered, directionWords.down]), ([, down]) => -down],
  [m.assigned, ([, , , assigned]) => assigned],
];

interface BoardGridProps {
  periods: Board["periods"];
  shown: StatedUnit[];
  /** All that match the filters, on any page. */
  totalled: StatedUnit[];
  /** The column of the next gate, if it is on this day. */
  nextGate: number;
  editable: boolean;
}

export function BoardGrid({ periods, shown, totalled, nextGate, editable }: BoardGridProps): ReactNode {
  const t = useT();
  const router = useRouter();
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const column = frame.current?.querySelector<HTMLElement>("[aria-current]");
    if (frame.current && column) frame.current.scrollLeft = column.offsetLeft - frame.current.clientWidth / 2;
  }, [nextGate]);

  // One listener serves thousands of plain links.
  const follow = (event: MouseEvent): void => {
    const href = (event.target as HTMLElement).closest("a")?.getAttribute("href");
    if (!href || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    router.push(href);
  };
  const usable = (state: CellState): boolean => state !== "unavailable";
  const stop = shown.find(({ states }) => states.some(usable));
  const stopColumn =
    stop && usable(stop.states[nextGate] ?? "unavailable") ? nextGate : (stop?.states.findIndex(usable) ?? null);

  return (
    <div
      ref={frame}
      role="group"
      aria-label={t(offerWords.board)}
      tabIndex={stop ? undefined : 0}
      className="relative max-h-[calc(100dvh-13rem)] min-h-40 scroll-py-20 scroll-pl-36 overflow-auto"
    >
      <table
        className="w-full border-separate border-spacing-0 pr-2 text-xs"
        onClick={follow}
        onKeyDown={moveBetweenCells}
      >
        <thead className="sticky top-0 z-20 bg-surface">
          <tr>
            <th className="sticky left-0 w-px bg-surface pl-4 text-left font-medium text-muted">{t(common.unit)}</th>
            {periods.map(({ periodStart }, index) => (
              <th
                key={periodStart}
                aria-current={index === nextGate ? "time" : undefined}
                title={index === nextGate ? t(m.nextGate) : undefined}
                className="w-[4%] px-px py-1.5"
              >
                <span className={clsx("block rounded py-0.5", index === nextGate && "bg-accent text-on-accent")}>
                  {formatPeriodNumber(periodStart)}{" "}
                  <span className={clsx("block text-[0.625rem] font-normal", index !== nextGate && "text-muted")}>
                    {formatTime(periodStart)}
                  </span>
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <BoardRow
              key={row.unit.code}
              unit={row.unit}
              periods={periods}
              states={row.states.join()}
              editable={editable}
              tabStop={row === stop ? stopColumn : null}
            />
          ))}
        </tbody>
        <tfoot className="sticky bottom-0 z-20 bg-surface text-[0.6875rem] [&_tr:first-child>*]:pt-2 [&_tr:last-child>*]:pb-2">
          {TOTALS.map(([label, energyOf]) => (
            <tr key={label.en}>
              <th
                scope="row"
                className="sticky left-0 bg-surface pr-3 pl-4 text-left font-medium whitespace-nowrap text-muted"
              >
                {t(label)}
              </th>
              {periods.map(({ periodStart }, index) => {
                const total = sum(totalled.map(({ unit }) => (unit.cells[index] ? energyOf(unit.cells[index]) : 0)));
                return (
                  <td
                    key={periodStart}
                    className={clsx(
                      "text-center whitespace-nowrap",
                      total > 0 ? "text-up" : "text-down",
                      label === m.assigned && "font-semibold",
                    )}
                  >
                    {total !== 0 && brief(total, t.locale)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
