import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { fromNewRow, inSlices } from "@/db/helpers";
import { type RegisterKind, importedEntries } from "@/db/schema/imports";
import { installations, participants, units } from "@/db/schema/register";
import { keyBy } from "@/lib/collections";
import { INSTALLATION_COLUMNS, PARTICIPANT_COLUMNS, UNIT_COLUMNS } from "@/lib/formats/layouts";
import { type FileFault, type Reading, at } from "@/lib/formats/reading";
import { readInstallations, readParticipants, readUnits } from "@/lib/formats/register";
import { type Column, shownCell } from "@/lib/formats/table/write-table";
import { type Text, defineMessages, inEachLocale } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { saveInstallations } from "@/lib/register/save-installations";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import type { Changes } from "@/lib/verbs/changes";
import type { Verb } from "@/lib/verbs/verb";
import { type Importer, defineImporter } from "./importer";

const m = defineMessages({
  kept: [
    "{code}, {field}: se conserva la corrección del operador, «{stored}»; el fichero sigue diciendo «{given}».",
    "{code}, {field}: the operator’s correction, “{stored}”, is kept; the file still says “{given}”.",
  ],
  replaced: [
    "{code}, {field}: el fichero trae un valor nuevo, «{given}», que sustituye a la corrección del operador, «{stored}».",
    "{code}, {field}: the file has a new value, “{given}”, which replaces the operator’s correction, “{stored}”.",
  ],
});

type Fields = (typeof importedEntries.$inferSelect)["fields"];

export async function importedFields(executor: Executor, kind: RegisterKind): Promise<Map<string, Fields>> {
  const rows = await executor.select().from(importedEntries).where(eq(importedEntries.kind, kind));
  return new Map(rows.map((row) => [row.code, row.fields]));
}

/** A file that leaves these empty says nothing about them. */
const KEPT_WHEN_EMPTY = ["eic", "side"];

/** A three-way merge of one entry: what the file gives, what is stored, and what the last file gave. */
function merge(
  given: Fields,
  stored: Fields = {},
  last: Fields = {},
): { row: Fields; next: Fields; disputed: string[] } {
  const [row, next, disputed] = [{ ...given }, { ...given }, [] as string[]];
  for (const [field, value] of Object.entries(given)) {
    const [now, before] = [stored[field], last[field]];
    if (value === null && KEPT_WHEN_EMPTY.includes(field)) {
      [row[field], next[field]] = [now ?? null, before ?? null];
    } else if (now !== undefined && before !== undefined && now !== before) {
      // The portal's own export carries the correction; it must still count as one afterwards.
      if (value === now) next[field] = before;
      else disputed.push(field);
      if (value === before) row[field] = now;
    }
  }
  return { row, next, disputed };
}

function registerImporter<Saved extends { code: string }, Row extends Saved>(register: {
  kind: RegisterKind;
  read: (file: Uint8Array) => Promise<Reading<Row>>;
  stored: (executor: Executor) => Promise<NoInfer<Saved>[]>;
  save: Verb<{ rows: Saved[] }, Changes<Saved>>;
  columns: readonly Column<NoInfer<Saved>>[];
}): Importer {
  const { kind, read, columns } = register;

  function dispute(given: Row, stored: Saved, field: string, kept: boolean): Fault {
    const corrected = { ...given, [field]: stored[field as keyof Saved] };
    const column = columns.find((each) => shownCell(each, given, "en") !== shownCell(each, corrected, "en"));
    const shown = (row: Saved): Text => inEachLocale((locale) => (column ? shownCell(column, row, locale) : ""));
    const values = { code: given.code, field: column?.header ?? field, stored: shown(corrected), given: shown(given) };
    return fault(PORTAL_RULES.conflict, kept ? m.kept : m.replaced, values);
  }

  return defineImporter({
    read,
    columns,
    async load(work, { rows, placeOf }) {
      const stored = keyBy(await register.stored(work.tx), (entry) => entry.code);
      const last = await importedFields(work.tx, kind);
      const warnings: FileFault[] = [];
      const remembered: (typeof importedEntries.$inferInsert)[] = [];
      const merged = rows.map((given, index) => {
        const { code } = given;
        const entry = stored.get(code);
        const { row, next, disputed } = merge(given, entry, last.get(code));
        if (!isDeepStrictEqual(next, last.get(code))) remembered.push({ kind, code, fields: next });
        for (const field of entry ? disputed : []) {
          warnings.push(at(placeOf(index, field), dispute(given, entry as Saved, field, row[field] !== next[field])));
        }
        return row as Saved;
      });
      const changes = await register.save.within(work, { rows: merged });
      await inSlices(remembered, (slice) =>
        work.tx
          .insert(importedEntries)
          .values(slice)
          .onConflictDoUpdate({ target: [importedEntries.kind, importedEntries.code], set: fromNewRow("fields") }),
      );
      return { ...changes, warnings };
    },
  });
}

export const importParticipants = registerImporter({
  kind: "participants",
  read: readParticipants,
  stored: (executor) => executor.select().from(participants),
  save: saveParticipants,
  columns: PARTICIPANT_COLUMNS,
});

export const importUnits = registerImporter({
  kind: "units",
  read: readUnits,
  stored: (executor) => executor.select().from(units),
  save: saveUnits,
  columns: UNIT_COLUMNS,
});

export const importInstallations = registerImporter({
  kind: "installations",
  read: readInstallations,
  stored: (executor) => executor.select().from(installations),
  save: saveInstallations,
  columns: INSTALLATION_COLUMNS,
});
