import { sql } from "drizzle-orm";
import { check, date, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { Fault } from "@/lib/market/fault";
import type { Concept, Working } from "@/lib/market/settlement/lines";
import type { Summary } from "@/lib/market/settlement/summary";
import { identity, instant, wide } from "../columns";
import { participants, units } from "./register";

/** Signed: delivered is positive, consumed negative. */
export const meterReadings = pgTable(
  "meter_readings",
  {
    periodStart: instant().notNull(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    energyThousandths: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.periodStart, table.unitCode] })],
);

/** Signed: up is positive. */
export const tertiaryEnergy = pgTable(
  "tertiary_energy",
  {
    periodStart: instant().notNull(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    energyTenths: integer().notNull(),
    priceCents: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.periodStart, table.unitCode] })],
);

export const zoneOwners = pgTable("zone_owners", {
  zone: text().primaryKey(),
  participantCode: text()
    .notNull()
    .references(() => participants.code),
});

export const settlementAdjustments = pgTable(
  "settlement_adjustments",
  {
    id: identity(),
    periodStart: instant().notNull(),
    participantCode: text()
      .notNull()
      .references(() => participants.code),
    /** Positive when the participant collects. */
    amountCents: wide().notNull(),
    claimId: wide(),
    reason: text().notNull(),
    addedAt: instant().notNull(),
  },
  (table) => [index().on(table.periodStart)],
);

/** CLAIM-3: the unit's short-notice energy in that period bears no penalty. */
export const penaltyWaivers = pgTable(
  "penalty_waivers",
  {
    periodStart: instant().notNull(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    reason: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.periodStart, table.unitCode] })],
);

export const RUN_KINDS = ["provisional", "final", "correction"] as const;
export type RunKind = (typeof RUN_KINDS)[number];

/** A run that is waiting, under way or stopped. The row goes once the run is published. */
export const settlementRequests = pgTable("settlement_requests", {
  id: identity(),
  day: date().notNull(),
  kind: text().$type<RunKind>().notNull(),
  reason: text(),
  requestedBy: text().notNull(),
  /** `null` until a worker takes it. */
  periodsDone: integer(),
  stoppedBy: jsonb().$type<Fault[]>(),
});

/** The highest number of a day is the one in force. */
export const settlementRuns = pgTable(
  "settlement_runs",
  {
    id: identity(),
    day: date().notNull(),
    number: integer().notNull(),
    kind: text().$type<RunKind>().notNull(),
    reason: text(),
    requestId: wide().notNull().unique(),
    requestedBy: text().notNull(),
    publishedAt: instant().notNull(),
    /** The last audit entry that the run could see; later ones tell that its data have changed. */
    lastAuditId: wide().notNull(),
  },
  (table) => [
    uniqueIndex().on(table.day, table.number),
    check("a_correction_follows_a_run", sql`${table.kind} <> 'correction' or ${table.number} > 1`),
  ],
);

export const statements = pgTable(
  "statements",
  {
    runId: wide()
      .notNull()
      .references(() => settlementRuns.id),
    participantCode: text().notNull(),
    summary: jsonb().$type<Summary>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.participantCode] })],
);

export const statementLines = pgTable(
  "statement_lines",
  {
    runId: wide()
      .notNull()
      .references(() => settlementRuns.id),
    periodStart: instant().notNull(),
    position: integer().notNull(),
    /** Whose statement it is on; `null` for what stays with the operator. */
    participantCode: text(),
    party: text().notNull(),
    concept: text().$type<Concept>().notNull(),
    unitCode: text(),
    energyThousandths: wide(),
    priceTenThousandths: wide(),
    amountCents: wide().notNull(),
    /** As the participant reads it: it names no unit of another's. */
    working: jsonb().$type<Working>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.runId, table.periodStart, table.position] }),
    index().on(table.runId, table.participantCode),
  ],
);

/** The units that a run found at fault in a period. */
export const complianceBreaches = pgTable(
  "compliance_breaches",
  {
    runId: wide()
      .notNull()
      .references(() => settlementRuns.id),
    periodStart: instant().notNull(),
    unitCode: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.runId, table.periodStart, table.unitCode] })],
);
