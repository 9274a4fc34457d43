import { type Text, defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import type { Scale } from "@/lib/market/quantities";
import { FILE_LIMITS } from "../limits";
import { excerpt } from "../reading";
import { fold } from "../source";
import type { Cell } from "./grid";

const m = defineMessages({
  unit: [
    "La columna está en «{note}» y debe estar en {unit}. Convierta los valores.",
    "The column is in “{note}” and must be in {unit}. Convert the values.",
  ],
  clock: [
    "La cabecera dice «{note}», pero las fechas se leen con el día primero y las horas, en hora peninsular.",
    "The header says “{note}”, but dates are read day first and times as Madrid time.",
  ],
});

/** A column that a table may have. */
export interface Heading {
  name: Text;
  /** Other names. Case, accents, spaces and punctuation never matter. */
  aliases?: readonly string[];
  /** For figures: a header that states another unit is refused. */
  scale?: Scale;
  /** For dates and times: a header that states another zone or order is refused. */
  isTime?: boolean;
}

export interface HeaderCell {
  index: number;
  heading: Heading;
  /** As the file writes it. */
  label: string;
  /** What it adds to the name, such as `MWh` in `Energía (MWh)`. */
  note: string;
}

export interface Header {
  rowIndex: number;
  /** How many rows it takes, if more than one. */
  depth?: number;
  cells: HeaderCell[];
}

const BRACKETS = /[([]([^()[\]]*)[)\]]/g;
const TRAILING_UNIT = /(?:en|in)?((?:eur|cent|c|ceur|usd)?[kmg]wh?|eur|utc|gmt)$/;
const UNIT_LIKE = /(?:^|[^a-z])(?:[kmgt]?wh?|c|cents?|centimos?|cts?|usd|gbp|miles|thousands)(?![a-z])|[$£%]/;

function matchCell(label: string, byName: Map<string, Heading>): Omit<HeaderCell, "index"> | null {
  const plain = label.normalize("NFKC");
  const name = fold(plain.replace(BRACKETS, ""));
  const whole = byName.get(fold(plain));
  if (whole) return { heading: whole, label, note: "" };
  const notes = [...plain.matchAll(BRACKETS)].map((match) => match[1]);
  const bare = byName.get(name);
  if (bare) return { heading: bare, label, note: notes.join(" ") };
  const unit = TRAILING_UNIT.exec(name);
  const heading = unit && (byName.get(name.slice(0, unit.index)) ?? byName.get(name.slice(0, -(unit[1] ?? "").length)));
  return heading ? { heading, label, note: unit[1] ?? "" } : null;
}

/** The row near the top that names the most of these headings; what is above it is a title. */
export function findHeader(rows: readonly Cell[][], headings: readonly Heading[]): Header {
  const names = (heading: Heading): string[] => [heading.name.es, heading.name.en, ...(heading.aliases ?? [])];
  const byName = new Map(headings.flatMap((heading) => names(heading).map((name) => [fold(name), heading] as const)));
  const distinct = ({ cells }: Header): number => new Set(cells.map((cell) => cell.heading)).size;
  let best: Header = { rowIndex: 0, cells: [] };
  for (const [rowIndex, row] of rows.slice(0, FILE_LIMITS.headerRows).entries()) {
    const cells = row.slice(0, FILE_LIMITS.columns).flatMap((cell, index) => {
      const match = typeof cell === "string" && cell.length <= 120 ? matchCell(cell, byName) : null;
      return match ? [{ ...match, label: excerpt(match.label), note: excerpt(match.note), index }] : [];
    });
    if (distinct({ rowIndex, cells }) > distinct(best)) best = { rowIndex, cells };
  }
  return best;
}

function isUnitOf(scale: Scale, note: string): boolean {
  // Over one hour, MW and MWh are the same figure.
  const accepted = scale.unit.startsWith("MW") ? ["mw", "mwh"] : [fold(scale.unit), "eur", "euromwh", "eurosmwh"];
  return accepted.includes(fold(note).replace(/^(?:en|in)/, ""));
}

function statesOtherUnit(scale: Scale, note: string): boolean {
  const plain = note.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return !isUnitOf(scale, note) && (UNIT_LIKE.test(plain) || /[kmg]wh?$/.test(plain));
}

/** A header's own words can show that its values would be misread. */
export function noteFault({ heading, note }: HeaderCell): Fault | null {
  if (heading.scale && statesOtherUnit(heading.scale, note)) {
    return fault("NUM-1", m.unit, { note, unit: heading.scale.unit });
  }
  if (heading.isTime && /utc|gmt|canar|^m+d+[ay]|^023$|fin|end/.test(fold(note))) {
    return fault(PORTAL_RULES.file, m.clock, { note });
  }
  return null;
}
