import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, text } from "drizzle-orm/pg-core";
import type { Priority, Technology, UnitKind } from "@/lib/market/terms";

export const participants = pgTable("participants", {
  code: text().primaryKey(),
  name: text().notNull(),
  eic: text(),
  nif: text(),
});

export const units = pgTable(
  "units",
  {
    code: text().primaryKey(),
    participantCode: text()
      .notNull()
      .references(() => participants.code),
    name: text().notNull(),
    eic: text(),
    kind: text().$type<UnitKind>().notNull(),
    technology: text().$type<Technology>().notNull(),
    priority: text().$type<Priority>().notNull(),
    maxTenths: integer().notNull(),
    technicalMinimumTenths: integer(),
    zone: text(),
    /** The settlement subject, where it is not the unit's participant. */
    subjectCode: text().references(() => participants.code),
  },
  (table) => [index().on(table.participantCode), check("unit_power_not_negative", sql`${table.maxTenths} >= 0`)],
);

export const installations = pgTable(
  "installations",
  {
    code: text().primaryKey(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    name: text().notNull(),
    eic: text(),
    technology: text().$type<Technology>().notNull(),
    maxTenths: integer().notNull(),
  },
  (table) => [index().on(table.unitCode), check("installation_power_not_negative", sql`${table.maxTenths} >= 0`)],
);

export const controlCentres = pgTable("control_centres", {
  code: text().primaryKey(),
  name: text().notNull(),
  /** Whether the operator has authorised it (ENABLE-1 d). */
  authorised: boolean().notNull(),
});
