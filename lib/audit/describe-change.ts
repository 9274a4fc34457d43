import { isDeepStrictEqual } from "node:util";
import { type Text, joinTexts } from "@/lib/i18n/text";
import { AUDIT_FIELDS, fieldText, verbatim } from "./fields";

/** One field of an edit, in words. `null` is no value. */
export interface FieldChange {
  label: Text;
  before: Text | null;
  after: Text | null;
}

export interface DescribedChange {
  /** There was an earlier state; otherwise the fields are only the values that were entered. */
  edit: boolean;
  fields: FieldChange[];
  /** Changed fields beyond those listed. */
  unlisted: number;
}

type Fields = Record<string, unknown>;

const MOST_FIELDS = 40;

/** These keep a period's figures by unit: a record of fields each, or for a programme its energy alone. */
const BY_UNIT = ["programme.load", "readings.load", "tertiary.load"];

const recordIn = (value: unknown): Fields | null =>
  typeof value === "object" && value !== null ? (value as Fields) : null;

/** A field that `after` does not mention is unchanged; with no `after` at all, every field was removed. */
function changedFields(before: Fields | null, after: Fields | null): FieldChange[] {
  return Object.entries(AUDIT_FIELDS).flatMap(([name, [label]]): FieldChange[] => {
    const [was, is] = [before?.[name] ?? null, after?.[name] ?? null];
    if ((after && !(name in after)) || isDeepStrictEqual(was, is)) return [];
    const change = { label, before: fieldText(name, was), after: fieldText(name, is) };
    return change.before || change.after ? [change] : [];
  });
}

function changedUnits(before: Fields | null, after: Fields): FieldChange[] {
  const figures = (value: unknown): Fields | null =>
    typeof value === "number" ? { energyTenths: value } : recordIn(value);
  return Object.keys({ ...before, ...after }).flatMap((code) =>
    changedFields(figures(before?.[code]), figures(after[code])).map((change) => ({
      ...change,
      label: joinTexts([verbatim(code), change.label], " · "),
    })),
  );
}

/** An audit entry's details, for people. Details with no `after` are read as the values that were entered. */
export function describeChange(action: string, details: unknown): DescribedChange {
  const given = recordIn(details) ?? {};
  const before = recordIn(given.before);
  const after = recordIn(given.after) ?? given;
  const fields = (BY_UNIT.includes(action) ? changedUnits : changedFields)(before, after);
  return {
    edit: Object.keys(before ?? {}).length > 0,
    fields: fields.slice(0, MOST_FIELDS),
    unlisted: Math.max(0, fields.length - MOST_FIELDS),
  };
}
