import type { FileFault } from "@/lib/formats/reading";
import { type Column, shownCell } from "@/lib/formats/table/write-table";
import { type Text, inEachLocale } from "@/lib/i18n/text";
import type { Receipt } from "@/lib/offers/take-submissions";
import type { Change, Changes } from "@/lib/verbs/changes";

const SAMPLE_ROWS = 200;

/** The first rows that an import adds or changes, in the columns of its template. */
export interface ChangeSample {
  columns: { header: Text; isFigure: boolean }[];
  rows: { before: Text[] | null; after: Text[] }[];
}

export interface ImportReport {
  /** `checked` is a preview that found no fault. Only `stored` has changed anything. */
  status: "checked" | "stored" | "refused";
  /** Rows of the file; for offers, blocks. */
  read: number;
  /** Stored rows; for offers, whole offers. */
  added: number;
  changed: number;
  unchanged: number;
  /** Rows of the file that a warning says are left out. */
  skipped: number;
  faults: FileFault[];
  warnings: FileFault[];
  sample: ChangeSample;
  /** For offers that were sent, whether taken or refused (OFFER-8). */
  receipt: Receipt | null;
}

/** How far an import has got. `done` of `total` rows, where the stage can tell. */
export interface Progress {
  stage: "reading" | "applying";
  done?: number;
  total?: number;
}

export interface ImportRequest {
  file: Uint8Array;
  /** Without it nothing is stored, and the report is a preview. */
  confirm: boolean;
  /** For offers: chosen by the sender, so that a repeated request gets the same receipt. */
  requestKey?: string | null;
  channel?: "file" | "api";
  onProgress?: (progress: Progress) => void;
}

export const NOTHING: Omit<ImportReport, "status"> = {
  read: 0,
  added: 0,
  changed: 0,
  unchanged: 0,
  skipped: 0,
  faults: [],
  warnings: [],
  sample: { columns: [], rows: [] },
  receipt: null,
};

export function sampleOf<Row>(changes: readonly Change<Row>[], columns: readonly Column<Row>[]): ChangeSample {
  const cells = (row: Row): Text[] => columns.map((column) => inEachLocale((locale) => shownCell(column, row, locale)));
  return {
    columns: columns.map(({ header, isFigure = false }) => ({ header, isFigure })),
    rows: changes
      .slice(0, SAMPLE_ROWS)
      .map(({ before, after }) => ({ before: before === null ? null : cells(before), after: cells(after) })),
  };
}

/** Changed rows come before new ones: they are the ones to look at twice. */
export function summarise<Row>(
  { changes, unchanged }: Changes<Row>,
  columns: readonly Column<Row>[],
): Pick<ImportReport, "added" | "changed" | "unchanged" | "sample"> {
  const changed = changes.filter((change) => change.before !== null);
  const added = changes.filter((change) => change.before === null);
  return { added: added.length, changed: changed.length, unchanged, sample: sampleOf([...changed, ...added], columns) };
}
