import { isDeepStrictEqual } from "node:util";
import type { Text } from "@/lib/i18n/text";
import { AUDIT_FIELDS, BY_UNIT, verbatim } from "./fields";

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

const MOST_FIELDS = 40;

const recordIn = (value: unknown): Record<string, unknown> | null =>
  typeof value === "object" && value !== null ? (value as Record<string, unknown>) : null;

/** An audit entry's details, for people. Details with no `after` are read as the values that were entered. */
export function describeChange(action: string, details: unknown): DescribedChange {
  const given = recordIn(details) ?? {};
  const before = recordIn(given.before);
  const after = recordIn(given.after) ?? given;
  const show = BY_UNIT[action];
  const known: typeof AUDIT_FIELDS = show
    ? Object.fromEntries(Object.keys(after).map((code) => [code, [verbatim(code), show]]))
    : AUDIT_FIELDS;

  const fields = Object.entries(known).flatMap(([name, [label, show]]): FieldChange[] => {
    const [was, is] = [before?.[name] ?? null, after[name] ?? null];
    if (!(name in after) || isDeepStrictEqual(was, is)) return [];
    const change = { label, before: was === null ? null : show(was), after: is === null ? null : show(is) };
    return change.before || change.after ? [change] : [];
  });
  return {
    edit: Object.keys(before ?? {}).length > 0,
    fields: fields.slice(0, MOST_FIELDS),
    unlisted: Math.max(0, fields.length - MOST_FIELDS),
  };
}
