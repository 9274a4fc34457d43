import { type Column, type MEDIA_TYPES, writeTable } from "@/lib/formats/table/write-table";
import type { Locale } from "@/lib/i18n/text";
import type { Instant, MarketDay, Span } from "@/lib/market/periods";
import type { Access, Actor } from "@/lib/verbs/actor";

export type ExportFormat = keyof typeof MEDIA_TYPES;

/** A request for a download. `query` is that of the page that links to it; `day` is its `day`, or today. */
export interface Asked {
  actor: Actor;
  query: Record<string, string | undefined>;
  day: MarketDay;
  span: Span;
  now: Instant;
  locale: Locale;
}

/** A download, in each of the formats that it has. `access` is checked first; its rows must still be the actor's. */
export interface Export {
  access: Access;
  formats: Partial<Record<ExportFormat, (asked: Asked) => Promise<Uint8Array | string>>>;
}

/** Where a list that only ever grows is cut off. */
export const NEWEST_ROWS = { offset: 0, limit: 50_000 };

export function tableExport<Row>(
  access: Access,
  rows: (asked: Asked) => Promise<readonly Row[]>,
  columns: readonly Column<NoInfer<Row>>[],
): Export {
  const as = (format: "csv" | "xlsx") => async (asked: Asked) =>
    writeTable(columns, await rows(asked), format, asked.locale);
  return { access, formats: { csv: as("csv"), xlsx: as("xlsx") } };
}

export function xmlExport(access: Access, xml: (asked: Asked) => Promise<string>): Export {
  return { access, formats: { xml } };
}
