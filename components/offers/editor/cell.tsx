"use client";

import clsx from "clsx";
import { type ReactNode, useRef } from "react";
import { flushSync } from "react-dom";
import { useT } from "@/components/ui/locale";
import { formatPeriodNumber } from "@/lib/i18n/format";
import type { Text, Translate } from "@/lib/i18n/text";
import type { Fault } from "@/lib/market/fault";
import { type FigureField, tidyCell } from "@/lib/market/offer-draft";
import { type Direction, directionWords } from "@/lib/market/terms";
import { readRange } from "@/lib/offers/draft/range";
import { type CellAddress, cellId, useEditing } from "./editing";
import { m } from "./messages";
import type { PeriodView } from "./period-view";

interface CellProps {
  view: PeriodView;
  direction: Direction;
  block: number;
}

/** Which cell a fault's last step points at. A fault in the numbering is shown at the energy. */
export function fieldOf({ path }: Fault): CellAddress["field"] {
  return path[1] === "price" || path[1] === "indivisible" ? path[1] : "energy";
}

export const notesId = (direction: Direction): string => `notes-${direction}`;

function describe(
  { view, direction, block }: CellProps,
  field: CellAddress["field"],
  name: Text,
  t: Translate,
): { at: CellAddress; label: string; fault?: Fault; warning?: Fault } {
  const here = (found: Fault): boolean => found.path[0] === block && fieldOf(found) === field;
  return {
    at: { period: view.index, direction, block, field },
    label: t(m.cell, {
      period: formatPeriodNumber(view.period.periodStart),
      direction: directionWords[direction],
      block: block + 1,
      field: name,
    }),
    fault: view.judged[direction].faults.find(here),
    warning: view.lock ? undefined : view.judged[direction].warnings.find(here),
  };
}

export function FigureCell({ field, ...cell }: CellProps & { field: FigureField }): ReactNode {
  const t = useT();
  const editing = useEditing();
  const { at, label, fault, warning } = describe(cell, field, m[field], t);
  const text = cell.view.rows[cell.direction][cell.block]?.[field] ?? "";
  const note = fault ?? warning;
  /** What Escape goes back to, once something has been typed. */
  const typedOver = useRef<string | null>(null);
  /** As in a spreadsheet, what is typed next replaces the figure. */
  const settle = (input: HTMLInputElement, change: () => void): void => {
    flushSync(change);
    typedOver.current = null;
    input.select();
  };
  return (
    <input
      id={cellId(at)}
      data-cell
      aria-label={label}
      aria-invalid={Boolean(fault)}
      aria-describedby={note && notesId(at.direction)}
      title={note && t(note.message)}
      autoComplete="off"
      spellCheck={false}
      size={1}
      readOnly={cell.view.lock !== null}
      value={text}
      className={clsx(
        "block h-7 w-full px-1.5 text-right -outline-offset-2",
        text.length > 7 ? "min-w-21" : text.length > 6 ? "min-w-18" : "min-w-15",
        fault
          ? "bg-danger-soft text-danger shadow-[inset_0_-2px_0_currentColor]"
          : warning
            ? "bg-warn-soft underline decoration-warn decoration-dotted underline-offset-4"
            : cell.view.lock && "bg-sunken text-muted",
      )}
      onFocus={({ target }) => {
        target.select();
        typedOver.current = null;
        editing.select(at.period);
      }}
      onChange={({ target }) => {
        typedOver.current ??= text;
        editing.setCell(at, { [field]: target.value });
      }}
      onBlur={() => editing.setCell(at, { [field]: tidyCell(text, field, t.locale) })}
      onPaste={(event) => {
        const range = readRange(event.clipboardData.getData("text/plain"));
        if (!range) return;
        event.preventDefault();
        settle(event.currentTarget, () => editing.paste(range, { ...at, field }));
      }}
      onKeyDown={(event) => {
        if (event.key === "Escape")
          settle(event.currentTarget, () => editing.setCell(at, { [field]: typedOver.current ?? text }));
        if (!(event.ctrlKey || event.metaKey) || event.key !== "d") return;
        event.preventDefault();
        settle(event.currentTarget, () => editing.repeatPeriodAbove(at));
      }}
    />
  );
}

export function IndivisibleCell(cell: CellProps): ReactNode {
  const t = useT();
  const editing = useEditing();
  const { at, label, fault } = describe(cell, "indivisible", m.indivisible, t);
  return (
    <label
      className={clsx(
        "flex h-7 min-w-8 items-center justify-center",
        fault ? "bg-danger-soft" : cell.view.lock && "bg-sunken",
      )}
    >
      <input
        id={cellId(at)}
        data-cell
        type="checkbox"
        // Reached with the arrows, so that Tab runs from figure to figure.
        tabIndex={-1}
        className="size-4 aria-disabled:opacity-50 aria-disabled:grayscale"
        aria-label={label}
        aria-invalid={Boolean(fault)}
        aria-disabled={cell.view.lock !== null}
        checked={cell.view.rows[cell.direction][cell.block]?.indivisible ?? false}
        onFocus={() => editing.select(at.period)}
        onChange={({ target }) => editing.setCell(at, { indivisible: target.checked })}
      />
    </label>
  );
}
