import { sql } from "drizzle-orm";
import { check, index, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";
import { installations, units } from "./register";

/** The programme before this market. Energy is signed: delivered is positive, consumed negative. */
export const programmes = pgTable(
  "programmes",
  {
    periodStart: instant().notNull(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    energyTenths: integer().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.periodStart, table.unitCode] }),
    index().on(table.unitCode, table.periodStart),
  ],
);

export const dayAheadPrices = pgTable("day_ahead_prices", {
  periodStart: instant().primaryKey(),
  priceCents: integer().notNull(),
});

export const forecasts = pgTable("forecasts", {
  periodStart: instant().primaryKey(),
  demandForecastTenths: integer().notNull(),
  demandScheduledTenths: integer().notNull(),
  renewableForecastTenths: integer().notNull(),
  renewableScheduledTenths: integer().notNull(),
  crossBorderTenths: integer().notNull(),
});

/** A figure entered by the operator, which overrides the computed one (NEED-2). Up is positive. */
export const requirements = pgTable("requirements", {
  periodStart: instant().primaryKey(),
  signedTenths: integer().notNull(),
  reason: text().notNull(),
});

/** Limits are in the unit's own sense (LIMIT-9). */
export const securityLimits = pgTable(
  "security_limits",
  {
    id: identity(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    minTenths: integer(),
    maxTenths: integer(),
    reason: text().notNull(),
    cancelledAt: instant(),
  },
  (table) => [
    index().on(table.endsAt),
    check("security_limit_span", sql`${table.startsAt} < ${table.endsAt}`),
    check("security_limit_has_a_bound", sql`coalesce(${table.minTenths}, ${table.maxTenths}) is not null`),
  ],
);

export const unavailabilities = pgTable(
  "unavailabilities",
  {
    id: identity(),
    installationCode: text()
      .notNull()
      .references(() => installations.code),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    /** The power that the installation still has. */
    availableTenths: integer().notNull(),
    reason: text().notNull(),
    /** How the participant told it, when the operator entered it (NEED-3). */
    toldBy: text(),
    cancelledAt: instant(),
  },
  (table) => [index().on(table.endsAt), check("unavailability_span", sql`${table.startsAt} < ${table.endsAt}`)],
);

export const deviations = pgTable(
  "deviations",
  {
    id: identity(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    /** Whole periods. */
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    /** In each period: positive is more delivered, or less consumed, than programmed. */
    energyTenths: integer().notNull(),
    reason: text().notNull(),
    toldBy: text(),
    cancelledAt: instant(),
  },
  (table) => [index().on(table.endsAt), check("deviation_span", sql`${table.startsAt} < ${table.endsAt}`)],
);

export const EXCEPTIONAL_CAUSES = ["urgency", "too-few-offers", "systems-failure", "other"] as const;

export const exceptionalAssignments = pgTable(
  "exceptional_assignments",
  {
    id: identity(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    periodStart: instant().notNull(),
    /** Up is positive. */
    signedTenths: integer().notNull(),
    cause: text().$type<(typeof EXCEPTIONAL_CAUSES)[number]>().notNull(),
    details: text().notNull(),
    assignedAt: instant().notNull(),
    assignedBy: wide().references(() => users.id),
    /** EXCEPT-1: what was sent to those affected, and how the report went to the regulator. */
    justification: text(),
    justifiedAt: instant(),
    regulatorReference: text(),
    regulatorToldAt: instant(),
    cancelledAt: instant(),
  },
  (table) => [index().on(table.periodStart)],
);
