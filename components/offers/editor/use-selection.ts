import { type ClipboardEvent, type ComponentProps, type KeyboardEvent, type SyntheticEvent, useState } from "react";
import { flushSync } from "react-dom";
import { arrowStep, moveBetweenCells } from "@/components/ui/grid-keys";
import { useT } from "@/components/ui/locale";
import { decimalMarkOf } from "@/lib/market/quantities";
import { type Area, type Place, areaBetween, cellsOf, pastedOver, repeatedOver } from "@/lib/offers/draft/area";
import type { Range } from "@/lib/offers/draft/range";
import { type FigureAddress, cellId, useEditing } from "./editing";

/** A table's figures as rows and columns. */
export interface FigureGrid {
  rows: number;
  columns: number;
  addressOf(place: Place): FigureAddress;
  textAt(place: Place): string;
}

interface Selection {
  /** `null` while it is only the cell with the focus. */
  area: Area | null;
  /** For the table. Each figure's `td` gives its column as `data-column`. */
  handlers: ComponentProps<"table">;
}

function placeIn(table: Element, element: Element | null): Place | null {
  const cell = element?.closest<HTMLElement>("td[data-column]");
  const row = cell?.closest("tr");
  return cell && row && table.contains(cell) ? { row: row.sectionRowIndex, column: Number(cell.dataset.column) } : null;
}

/**
 * Several cells at once, from the one with the focus to where Shift and the arrows, or the mouse, reach. Clearing and
 * filling are pastes, so each is one step of undo and leaves closed periods alone.
 */
export function useSelection(grid: FigureGrid): Selection {
  const { locale } = useT();
  const editing = useEditing();
  const [ends, setEnds] = useState<{ from: Place; to: Place } | null>(null);
  const within = ({ row, column }: Place): Place => ({
    row: Math.max(0, Math.min(grid.rows - 1, row)),
    column: Math.max(0, Math.min(grid.columns - 1, column)),
  });
  const area = ends && areaBetween(within(ends.from), within(ends.to));
  const inputAt = (place: Place): HTMLInputElement | null =>
    document.querySelector<HTMLInputElement>(`#${cellId(grid.addressOf(place))}`);

  function reach(table: Element, to: Place | null): boolean {
    const from = placeIn(table, document.activeElement);
    if (!from || !to) return false;
    if (to.row === from.row && to.column === from.column) setEnds(null);
    else if (to.row !== ends?.to.row || to.column !== ends.to.column) setEnds({ from, to });
    return true;
  }

  function fill(range: Range): void {
    if (!area) return;
    flushSync(() => editing.paste(range, grid.addressOf({ row: area.top, column: area.left })));
    inputAt(ends.from)?.select();
  }
  function fillWith(row: string[]): void {
    if (area) fill(repeatedOver(area, { headings: [], rows: [row], mark: decimalMarkOf(locale) }));
  }

  /** Keeps the event from the cell with the focus. */
  function take(event: SyntheticEvent): void {
    event.preventDefault();
    event.stopPropagation();
  }

  function copy(event: ClipboardEvent): void {
    if (!area) return;
    take(event);
    const lines = cellsOf(area, grid.textAt).map((row) => `${row.join("\t")}\r\n`);
    event.clipboardData.setData("text/plain", lines.join(""));
    if (event.type === "cut") fillWith([""]);
  }

  function commandOf(event: KeyboardEvent): (() => void) | undefined {
    const step = event.shiftKey && arrowStep(event, area !== null);
    const end = ends?.to ?? placeIn(event.currentTarget, document.activeElement);
    if (step && end) {
      const to = within({ row: end.row + step[0], column: end.column + step[1] });
      return () => {
        reach(event.currentTarget, to);
        inputAt(to)?.scrollIntoView({ block: "nearest", inline: "nearest" });
      };
    }
    if (!area) return undefined;
    if (event.key === "Escape") return () => setEnds(null);
    if (event.key === "Delete" || event.key === "Backspace") return () => fillWith([""]);
    if ((event.ctrlKey || event.metaKey) && event.key === "d")
      return () => fillWith(cellsOf(area, grid.textAt)[0] ?? []);
    return undefined;
  }

  return {
    area,
    handlers: {
      onKeyDown: moveBetweenCells,
      onKeyDownCapture(event) {
        const command = commandOf(event);
        if (!command) return;
        take(event);
        command();
      },
      onMouseDown(event) {
        const table = event.currentTarget;
        if (event.shiftKey && reach(table, placeIn(table, event.target as Element))) event.preventDefault();
        else if (event.button === 0) setEnds(null);
      },
      // By position, since a text box may hold on to the pointer while it is dragged.
      onMouseMove({ buttons, currentTarget: table, clientX, clientY }) {
        if (buttons === 1) reach(table, placeIn(table, document.elementFromPoint(clientX, clientY)));
      },
      onDragStart: (event) => event.preventDefault(),
      onCopy: copy,
      onCut: copy,
      onPasteCapture(event) {
        if (!area) return;
        take(event);
        const text = event.clipboardData.getData("text/plain");
        if (text !== "") fill(pastedOver(area, text));
      },
      onChange: () => setEnds(null),
      // The window losing the focus, on the way to a spreadsheet, keeps the selection.
      onBlur: ({ target }) => document.activeElement !== target && setEnds(null),
    },
  };
}
