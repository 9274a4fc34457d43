import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { type DecimalMark, decimalMarkIn, isFault } from "@/lib/market/quantities";
import { FaultList, type FileFault, type Place, type Reading, at, excerpt } from "../reading";
import { type Source, openSource } from "../source";
import { type Clues, type Field, bareFigure } from "./fields";
import { type Cell, cellText } from "./grid";
import { type Heading, noteFault } from "./header";
import { type Located, locateTable } from "./locate";

const m = defineMessages({
  noHeader: [
    "No se encuentra la fila de cabecera. Se esperan las columnas: {columns}.",
    "No header row was found. These columns are expected: {columns}.",
  ],
  missingColumn: [
    "Falta la columna {names}. La cabecera tiene: {found}.",
    "The column {names} is missing. The header has: {found}.",
  ],
  absentColumn: [
    "No hay columna {names}: se toma como vacía en todas las filas.",
    "There is no column {names}: it is taken as empty in every row.",
  ],
  repeatedColumn: [
    "«{first}» y «{second}» son la misma columna. Deje solo una.",
    "“{first}” and “{second}” are the same column. Keep only one.",
  ],
  foreign: [
    "Esta columna no corresponde a este tipo de fichero y cambiaría su sentido. ¿Es el fichero correcto?",
    "This column does not belong in this kind of file and would change its meaning. Is it the right file?",
  ],
  noRows: ["La tabla tiene cabecera, pero ninguna fila de datos.", "The table has a header but no data rows."],
  repeatedRow: ["Repite los datos clave de la fila {first}.", "It repeats the key of row {first}."],
  quoted: ["«{name}»", "“{name}”"],
});

export type Fields = Record<string, Field<unknown>>;
export type RowOf<Of extends Fields> = { [Key in keyof Of]: Of[Key] extends Field<infer Value> ? Value : never };

export interface Table<Row> extends Reading<Row> {
  /** `heading` picks one of a field's columns, by the index in a fault's path. */
  placeOf: (index: number, field?: string, heading?: string | number) => Place;
}

export interface TableOptions<Row> {
  /** The fields that no two rows may share. */
  key?: readonly (keyof Row)[];
  /** Columns that give away a file of another kind. */
  foreign?: readonly Heading[];
  /** Rules across a row's fields. A fault's path may name the field to blame. */
  check?: (row: Row) => Fault[];
}

const quotedNames = (headings: readonly Heading[], separator: string): Text =>
  joinTexts(
    headings.map(({ name }) => fill(m.quoted, { name })),
    separator,
  );

function checkHeader({ grid, header, placeOfRow }: Located, fields: Fields, foreign: readonly Heading[]): FileFault[] {
  if (header.cells.length === 0) {
    const required = Object.values(fields).flatMap(({ needs }) => needs[0] ?? []);
    refuse(PORTAL_RULES.file, m.noHeader, { columns: quotedNames(required, ", ") });
  }
  const faults = new FaultList();
  const place = placeOfRow(header.rowIndex);
  for (const cell of header.cells) {
    const first = header.cells.find(({ heading }) => heading === cell.heading) ?? cell;
    const found = foreign.includes(cell.heading)
      ? fault(PORTAL_RULES.file, m.foreign)
      : first === cell
        ? noteFault(cell)
        : fault(PORTAL_RULES.file, m.repeatedColumn, { first: first.label, second: cell.label });
    if (found) faults.add({ ...place, column: cell.label }, found);
  }
  const has = (heading: Heading): boolean => header.cells.some((cell) => cell.heading === heading);
  const labels = (grid.rows[header.rowIndex] ?? []).filter((cell) => cell !== null).slice(0, 20);
  const found = labels.map((cell) => excerpt(cellText(cell))).join(", ");
  const warnings: FileFault[] = [];
  for (const { headings, needs, expected } of Object.values(fields)) {
    if (needs[0] && !needs.some((set) => set.every(has))) {
      faults.add(place, fault(PORTAL_RULES.file, m.missingColumn, { names: quotedNames(needs[0], " + "), found }));
    } else if (expected && !headings.some(has)) {
      warnings.push(at({}, fault(PORTAL_RULES.file, m.absentColumn, { names: quotedNames(headings.slice(0, 1), "") })));
    }
  }
  faults.refuseIfAny();
  return warnings;
}

const MARK_BY_DELIMITER: Record<string, DecimalMark> = { ";": ",", ",": "." };

/** The decimal mark that the table's figures prove, if they prove one and only one. */
function markOf({ grid, header, body }: Located): DecimalMark | null {
  const marks = new Set<DecimalMark | null>();
  const usual = MARK_BY_DELIMITER[grid.delimiter ?? ""];
  let hinted: DecimalMark | null = null;
  for (const { index, heading } of header.cells) {
    if (!heading.scale) continue;
    for (const { cells } of body) {
      const cell = cells[index];
      if (typeof cell !== "string") continue;
      marks.add(decimalMarkIn(bareFigure(cell, heading.scale)));
      // Meter readings all look like thousands. There the column's three decimals and the delimiter are the clue.
      if (heading.scale.decimals === 3 && usual && cell.includes(usual)) hinted = usual;
    }
  }
  if (marks.has(",")) return marks.has(".") ? null : ",";
  return marks.has(".") ? "." : hinted;
}

function readRows<Row>(table: Located, fields: Fields, options: TableOptions<Row>): Omit<Table<Row>, "warnings"> {
  const { header, body, placeOfRow } = table;
  const columnOf = new Map(header.cells.map((cell) => [cell.heading, cell]));
  const cellIn = (cells: Cell[], heading: Heading): Cell | undefined => {
    const column = columnOf.get(heading);
    return column && (cells[column.index] ?? null);
  };
  const clues: Clues = {
    mark: markOf(table),
    cellsUnder: (heading) => (columnOf.has(heading) ? body.map(({ cells }) => cellIn(cells, heading) ?? null) : []),
  };
  const readers = Object.entries(fields).map(([name, each]) => ({ name, ...each, read: each.reader(clues) }));

  const placeOf = (index: number, name = "", blamed?: string | number): Place => {
    const headings = fields[name]?.headings ?? [];
    const heading = headings[Number(blamed)] ?? headings.findLast((each) => columnOf.has(each));
    const place = placeOfRow(body[index]?.rowIndex ?? header.rowIndex);
    return heading ? { ...place, column: columnOf.get(heading)?.label ?? heading.name.es } : place;
  };

  const faults = new FaultList();
  const firstWithKey = new Map<string, number>();
  const rows = body.map(({ cells, misshapen }, index) => {
    const values: Record<string, unknown> = {};
    let sound = misshapen === null;
    if (misshapen) faults.add(placeOf(index), misshapen);
    for (const { name, headings, read } of misshapen ? [] : readers) {
      const value = (values[name] = read(headings.map((heading) => cellIn(cells, heading))));
      if (!isFault(value)) continue;
      faults.add(placeOf(index, name, value.path[0]), { ...value, path: [] });
      sound = false;
    }
    const row = values as Row;
    if (!sound) return row;
    for (const found of options.check?.(row) ?? []) {
      faults.add(placeOf(index, String(found.path[0] ?? "")), { ...found, path: [] });
    }
    if (options.key) {
      const key = options.key.map((name) => row[name]).join("\n");
      const { row: line, record } = placeOf(firstWithKey.get(key) ?? index);
      if (!firstWithKey.has(key)) firstWithKey.set(key, index);
      else faults.add(placeOf(index), fault(PORTAL_RULES.file, m.repeatedRow, { first: line ?? record ?? 0 }));
    }
    return row;
  });
  faults.refuseIfAny();
  return { rows, placeOf };
}

/** Reads CSV, TSV, xlsx or a JSON list into the declared fields, or refuses it with every fault by row and column. */
export async function readTable<Of extends Fields>(
  file: Uint8Array | Source,
  fields: Of,
  options: TableOptions<RowOf<Of>> = {},
): Promise<Table<RowOf<Of>>> {
  const foreign = options.foreign ?? [];
  const headings = [...foreign, ...Object.values(fields).flatMap((each) => each.headings)];
  const table = await locateTable("format" in file ? file : openSource(file), headings);
  const warnings = checkHeader(table, fields, foreign);
  if (table.body.length === 0) refuse(PORTAL_RULES.file, m.noRows);
  return { ...readRows(table, fields, options), warnings };
}

export function tableReader<Of extends Fields>(
  fields: Of,
  options?: TableOptions<RowOf<Of>>,
): (file: Uint8Array | Source) => Promise<Table<RowOf<Of>>> {
  return (file) => readTable(file, fields, options);
}
