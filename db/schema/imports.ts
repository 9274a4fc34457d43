import { jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";

export type RegisterKind = "participants" | "units" | "installations";

/** What the register's files last said of each entry. Where the stored entry differs, the operator has corrected it. */
export const importedEntries = pgTable(
  "imported_entries",
  {
    kind: text().$type<RegisterKind>().notNull(),
    code: text().notNull(),
    fields: jsonb().$type<Record<string, string | number | null>>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.kind, table.code] })],
);
