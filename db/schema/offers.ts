import { boolean, index, integer, jsonb, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import type { DocumentHeader } from "@/lib/formats/offer-file";
import type { Fault } from "@/lib/market/fault";
import { identity, instant, ladder, wide } from "../columns";
import { users } from "./accounts";
import { participants, units } from "./register";

export const CHANNELS = ["form", "file", "api"] as const;
export type Channel = (typeof CHANNELS)[number];

/** A fault or warning with the offer that it is about, so that a receipt reads without its submission. */
export interface OfferFault extends Fault {
  unitCode?: string;
  periodStart?: number;
}

/** One for each submission, refused ones too (OFFER-8). */
export const receipts = pgTable(
  "receipts",
  {
    /** Random, since a running number would tell a participant how much its rivals send. */
    id: uuid().primaryKey(),
    sequence: wide().notNull().generatedByDefaultAsIdentity(),
    participantCode: text()
      .notNull()
      .references(() => participants.code),
    userId: wide()
      .notNull()
      .references(() => users.id),
    receivedAt: instant().notNull(),
    channel: text().$type<Channel>().notNull(),
    accepted: boolean().notNull(),
    offerCount: integer().notNull(),
    faults: jsonb().$type<OfferFault[]>().notNull(),
    warnings: jsonb().$type<OfferFault[]>().notNull(),
    /** Chosen by the sender; a repeat gets the same receipt. */
    requestKey: text(),
    /** For an XML submission, what its acknowledgement must quote. */
    document: jsonb().$type<DocumentHeader>(),
  },
  (table) => [index().on(table.participantCode, table.sequence), uniqueIndex().on(table.userId, table.requestKey)],
);

/** Every version of every offer (OFFER-1). The highest version of a unit and period stands. */
export const offers = pgTable(
  "offers",
  {
    /** Also the order of arrival (CLEAR-3). */
    id: identity(),
    receiptId: uuid()
      .notNull()
      .references(() => receipts.id),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    /** An offer counts, and is seen, only while its sender holds the unit. */
    participantCode: text().notNull(),
    periodStart: instant().notNull(),
    version: integer().notNull(),
    up: ladder().notNull(),
    down: ladder().notNull(),
  },
  (table) => [
    uniqueIndex().on(table.unitCode, table.periodStart, table.version),
    index().on(table.periodStart),
    index().on(table.receiptId),
  ],
);
