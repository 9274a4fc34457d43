import { sql } from "drizzle-orm";
import { boolean, check, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import type { Attachment } from "@/lib/attachments/attachment";
import type { ClaimKind, ClaimState, ClaimStep, Ground } from "@/lib/market/claims";
import type { Concept } from "@/lib/market/settlement/lines";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";
import { participants, units } from "./register";
import { settlementRuns } from "./settlement";

export const claims = pgTable(
  "claims",
  {
    id: identity(),
    kind: text().$type<ClaimKind>().notNull(),
    /** The claimant; `null` for an anomaly. */
    participantCode: text().references(() => participants.code),
    periodStart: instant().notNull(),
    /** The version of the result that is disputed; `null` when a statement is. */
    resultVersion: integer(),
    unitCode: text().references(() => units.code),
    block: integer(),
    /** The settlement run whose statement is disputed, and the concept and key of its line. */
    runId: wide().references(() => settlementRuns.id),
    concept: text().$type<Concept>(),
    lineKey: text(),
    ground: text().$type<Ground>().notNull(),
    state: text().$type<ClaimState>().notNull(),
    filedAt: instant().notNull(),
    /** Fixed on filing, so that a later change of parameters cannot make a claim late. */
    windowEndsAt: instant(),
    admittedAt: instant(),
    closedAt: instant(),
    /** The version that upholding it published. */
    rerunVersion: integer(),
  },
  (table) => [
    index().on(table.participantCode, table.id),
    index().on(table.periodStart),
    index().on(table.state),
    check("only_an_anomaly_has_no_claimant", sql`(${table.kind} = 'anomaly') = (${table.participantCode} is null)`),
    check("a_block_has_its_unit", sql`${table.block} is null or ${table.unitCode} is not null`),
  ],
);

export type ClaimEventKind = ClaimStep | "file" | "message" | "adjust";

/** A claim's thread: its grounds, each message, and each step with its reason. */
export const claimEvents = pgTable(
  "claim_events",
  {
    id: identity(),
    claimId: wide()
      .notNull()
      .references(() => claims.id),
    kind: text().$type<ClaimEventKind>().notNull(),
    at: instant().notNull(),
    userId: wide().references(() => users.id),
    authorName: text().notNull(),
    byOperator: boolean().notNull(),
    text: text().notNull(),
    attachments: jsonb().$type<Attachment[]>().notNull(),
  },
  (table) => [
    index().on(table.claimId, table.id),
    check("a_decision_has_a_reason", sql`${table.kind} not in ('admit', 'uphold', 'reject') or ${table.text} <> ''`),
  ],
);
