"use client";

import clsx from "clsx";
import { type ReactNode, memo } from "react";
import { useT } from "@/components/ui/locale";
import { energyText, formatPeriodNumber } from "@/lib/i18n/format";
import type { Locale, Translate } from "@/lib/i18n/text";
import { divideRounded, formatQuantity } from "@/lib/market/quantities";
import { directionOf, directionWords, technologyNames } from "@/lib/market/terms";
import type { Board, BoardCell, BoardUnit } from "@/lib/offers/read-board";
import { editorHref, resultHref, versionsHref } from "@/lib/routes";
import { type CellState, LOOKS } from "./cell-state";
import { m } from "./messages";

const WHOLE = { decimals: 0, unit: "MWh", max: Infinity };

/** A signed energy in whole MWh after its arrow; never 0 for something. */
export function brief(signedTenths: number, locale: Locale): string {
  const whole = divideRounded(BigInt(Math.abs(signedTenths)), 10n);
  return (signedTenths > 0 ? "▴" : "▾") + (whole === 0 ? "<1" : formatQuantity(whole, WHOLE, locale));
}

function describe(state: CellState, [up, down, , assigned]: NonNullable<BoardCell>, t: Translate): string {
  const energies = (state === "assigned" ? [assigned] : [up, -down]).filter((energy) => energy !== 0);
  return [
    t(m[state]),
    ...energies.map((energy) => `${t(energyText(Math.abs(energy)))} ${t(directionWords[directionOf(energy)])}`),
  ].join(", ");
}

export function CellFace({
  state,
  cell: [up, down, , assigned],
}: {
  state: CellState;
  cell: NonNullable<BoardCell>;
}): ReactNode {
  const { locale } = useT();
  if (state === "assigned") return brief(assigned, locale);
  if (state === "missing") return "+";
  const coloured = state !== "closed";
  return (
    <>
      {up > 0 && <span className={clsx(coloured && "text-up")}>{brief(up, locale)}</span>}
      {down > 0 && <span className={clsx(coloured && "text-down")}>{brief(-down, locale)}</span>}
    </>
  );
}

export function cellClass(state: CellState, assignedTenths: number): string {
  const direction = state === "assigned" && (assignedTenths > 0 ? "bg-up" : "bg-down");
  return clsx(
    "flex h-9 min-w-9 flex-col items-center justify-center rounded text-[0.6875rem] leading-3.5",
    LOOKS[state],
    direction,
  );
}

interface BoardRowProps {
  unit: BoardUnit;
  periods: Board["periods"];
  /** The state of each cell, joined by commas so that an unchanged row is not drawn again. */
  states: string;
  editable: boolean;
  /** The one cell of the board that Tab stops at; the arrows reach the rest. */
  tabStop: number | null;
}

export const BoardRow = memo(function BoardRow({ unit, periods, states, editable, tabStop }: BoardRowProps): ReactNode {
  const t = useT();
  return (
    <tr>
      <th scope="row" className="sticky left-0 z-10 bg-surface pr-3 pl-4 text-left whitespace-nowrap" title={unit.name}>
        <span className="block font-semibold">{unit.code}</span>
        <span className="block text-[0.6875rem] leading-3 font-normal text-muted">
          {t(technologyNames[unit.technology])}
        </span>
      </th>
      {(states.split(",") as CellState[]).map((state, index) => {
        const [cell, period] = [unit.cells[index], periods[index]];
        if (!cell || !period || state === "unavailable")
          return (
            <td key={index} title={t(m.unavailable)} className="text-center text-muted">
              ·
            </td>
          );
        const { periodStart, published } = period;
        const label = `${unit.code} ${formatPeriodNumber(periodStart)}: ${describe(state, cell, t)}`;
        const href = published
          ? resultHref(periodStart)
          : (editable ? editorHref : versionsHref)(unit.code, periodStart);
        return (
          <td key={index} className="p-px">
            <a
              data-cell
              href={href}
              title={label}
              aria-label={label}
              tabIndex={index === tabStop ? 0 : -1}
              className={cellClass(state, cell[3])}
            >
              <CellFace state={state} cell={cell} />
            </a>
          </td>
        );
      })}
    </tr>
  );
});
