import type { ShownTable } from "@/lib/exports/shown-table";

const NOT_CONTENT = "dialog, svg, [aria-hidden=true], [aria-haspopup=dialog]";

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (node instanceof HTMLInputElement) return node.type === "checkbox" ? (node.checked ? "✓" : "") : node.value;
  if (!(node instanceof HTMLElement) || node.matches(NOT_CONTENT)) return "";
  const inner = [...node.childNodes].map(textOf).join("");
  return getComputedStyle(node).display === "inline" ? inner : ` ${inner} `;
}

const cellText = (cell: Node): string => textOf(cell).replace(/\s+/g, " ").trim();

/** Rows as a grid. A cell that spans rows is repeated in each; one that spans columns, only if `across`. */
function gridOf(rows: HTMLTableRowElement[], across: boolean): (HTMLTableCellElement | null | undefined)[][] {
  const grid: (HTMLTableCellElement | null | undefined)[][] = rows.map(() => []);
  for (const [top, row] of rows.entries()) {
    let left = 0;
    for (const cell of row.cells) {
      while (grid[top]?.[left] !== undefined) left++;
      for (const line of grid.slice(top, top + cell.rowSpan)) {
        for (let step = 0; step < cell.colSpan; step++) line[left + step] = step === 0 || across ? cell : null;
      }
    }
  }
  return grid;
}

/** The text of a table on the page, less the column that only holds its buttons. */
export function readShownTable(table: HTMLTableElement, actionsHeader: string): Pick<ShownTable, "columns" | "rows"> {
  const headRows = [...(table.tHead?.rows ?? [])];
  const head = gridOf(headRows, true);
  const body = gridOf([...table.rows].slice(headRows.length), false);
  const width = Math.max(...[...head, ...body].map((row) => row.length));
  const columns = Array.from({ length: width }, (_, index) => ({
    index,
    header: [...new Set(head.flatMap((row) => row[index] ?? []))].map(cellText).join(" ").trim(),
    isFigure: body.some((row) => row[index]?.classList.contains("num")),
  })).filter(({ header }) => header !== actionsHeader);
  const rows = body.map((row) => columns.map(({ index }) => (row[index] ? cellText(row[index]) : "")));
  return { columns, rows };
}
