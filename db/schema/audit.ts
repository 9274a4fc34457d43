import { index, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/text";
import { identity, instant, wide } from "../columns";

export const auditEntries = pgTable(
  "audit_entries",
  {
    id: identity(),
    at: instant().notNull(),
    /** `null` for the worker and the command line. */
    userId: wide(),
    actorName: text().notNull(),
    /** Such as `offers.submit`. */
    action: text().notNull(),
    /** What was acted on, such as `unit:NORTE1`: the entries of one subject are its history. */
    subject: text().notNull(),
    /** The participant that it concerns, if one. */
    participantCode: text(),
    summary: jsonb().$type<Text>().notNull(),
    details: jsonb(),
  },
  (table) => [index().on(table.subject, table.id), index().on(table.participantCode, table.id)],
);
