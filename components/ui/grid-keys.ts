import type { KeyboardEvent } from "react";

type Step = [rows: number, columns: number];

const STEPS: Record<string, Step> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** In a text box, left and right leave it only from its edge, or while all of it is selected. */
function staysInside(target: HTMLElement, columns: number): boolean {
  if (columns === 0 || !(target instanceof HTMLInputElement) || target.selectionStart === null) return false;
  const { selectionStart: start, selectionEnd: end, value } = target;
  if (start === 0 && end === value.length) return false;
  return columns < 0 ? end !== 0 : start !== value.length;
}

const isShortcut = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.altKey;

/** Where an arrow key leads, unless it only moves the caret. */
export function arrowStep(event: KeyboardEvent, ignoreCaret = false): Step | undefined {
  const step = isShortcut(event) ? undefined : STEPS[event.key];
  return step && (ignoreCaret || !staysInside(event.target as HTMLElement, step[1])) ? step : undefined;
}

/** The column in which a run of Tabs began, by the cell that it has reached. Enter goes back to it. */
let tabbed: { reached: EventTarget | null; column: number } | undefined;

function noteTab(table: HTMLElement, from: HTMLElement, column: number): void {
  const run = tabbed?.reached === from ? tabbed : { reached: null, column };
  tabbed = run;
  table.addEventListener("focusin", ({ target }) => (run.reached = target), { once: true });
}

/** A table's `onKeyDown`: arrows, and Enter in an input, move between the elements marked `data-cell`. */
export function moveBetweenCells(event: KeyboardEvent<HTMLElement>): void {
  const target = event.target as HTMLElement;
  const entering = event.key === "Enter" && !isShortcut(event) && target instanceof HTMLInputElement;
  const step = entering
    ? STEPS[event.shiftKey ? "ArrowUp" : "ArrowDown"]
    : event.shiftKey
      ? undefined
      : arrowStep(event);
  const cell = target.closest("td");
  const row = cell?.closest("tr");
  if (cell && event.key === "Tab" && !event.shiftKey) noteTab(event.currentTarget, target, cell.cellIndex);
  if (!step || !cell || !row) return;
  event.preventDefault();
  const column = entering && tabbed?.reached === target ? Math.min(tabbed.column, cell.cellIndex) : cell.cellIndex;
  tabbed = undefined;
  const rows = row.closest("tbody")?.rows;
  for (let distance = 1; ; distance++) {
    const next = rows?.[row.sectionRowIndex + step[0] * distance]?.cells[column + step[1] * distance];
    if (!next) return;
    const control = next.querySelector<HTMLElement>("[data-cell]");
    if (control) return control.focus();
  }
}
