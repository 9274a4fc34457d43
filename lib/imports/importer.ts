import { sql } from "drizzle-orm";
import { type FileFault, type Reading, at, isFileFault } from "@/lib/formats/reading";
import type { Column } from "@/lib/formats/table/write-table";
import { type Fault, Refusal, attempt, isRefusal } from "@/lib/market/fault";
import type { Actor } from "@/lib/verbs/actor";
import type { Changes } from "@/lib/verbs/changes";
import { type Work, rehearse, transact } from "@/lib/verbs/verb";
import { type ImportReport, type ImportRequest, NOTHING, summarise } from "./report";

export type Importer = (actor: Actor, request: ImportRequest) => Promise<ImportReport>;

export interface Loaded<Stored> extends Changes<Stored> {
  warnings?: FileFault[];
  skipped?: number;
}

/** An import takes a fault at `rows[n].field` of its verb to be about that field of the file's row `n`. */
export function placed(found: Fault, placeOf?: Reading<unknown>["placeOf"]): FileFault {
  if (isFileFault(found)) return found;
  const [, index, field] = found.path;
  return at(typeof index === "number" && placeOf ? placeOf(index, String(field)) : {}, { ...found, path: [] });
}

/** For a verb that is given only some of the file's rows: `indexes` says which. */
export async function forRows<Value>(indexes: readonly number[], step: Promise<Value>): Promise<Value> {
  try {
    return await step;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const restore = (part: string | number, depth: number): string | number =>
      depth === 1 && typeof part === "number" ? (indexes[part] ?? part) : part;
    throw new Refusal(error.faults.map((found) => ({ ...found, path: found.path.map(restore) })));
  }
}

/** Reads a file and gives it to its verb in one transaction. A preview is the same transaction, rolled back. */
export function defineImporter<File extends Reading<unknown>, Stored>(definition: {
  read: (file: Uint8Array) => Promise<File>;
  load: (work: Work, file: File, advance: (done: number) => void) => Promise<Loaded<Stored>>;
  columns: readonly Column<Stored>[];
}): Importer {
  return async (actor, { file, confirm, onProgress }) => {
    onProgress?.({ stage: "reading" });
    const reading = await attempt(() => definition.read(file));
    if (!reading.ok) return { ...NOTHING, status: "refused", faults: reading.faults.map((found) => placed(found)) };

    const { rows, warnings, placeOf } = reading.value;
    const seen = { ...NOTHING, read: rows.length, warnings };
    onProgress?.({ stage: "applying", total: rows.length });
    const load = async (work: Work): Promise<Loaded<Stored>> => {
      // One at a time: two imports of overlapping rows could deadlock, and each would compare against stale rows.
      await work.tx.execute(sql`select pg_advisory_xact_lock(hashtextextended('imports', 0))`);
      return definition.load(work, reading.value, (done) =>
        onProgress?.({ stage: "applying", done, total: rows.length }),
      );
    };
    const loaded = await attempt(() => (confirm ? transact(actor, load) : rehearse(actor, load)));
    if (!loaded.ok) return { ...seen, status: "refused", faults: loaded.faults.map((found) => placed(found, placeOf)) };
    return {
      ...seen,
      ...summarise(loaded.value, definition.columns),
      status: confirm ? "stored" : "checked",
      skipped: loaded.value.skipped ?? 0,
      warnings: [...warnings, ...(loaded.value.warnings ?? [])],
    };
  };
}
