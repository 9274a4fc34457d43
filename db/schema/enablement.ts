import { sql } from "drizzle-orm";
import { boolean, check, index, integer, jsonb, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { Attachment } from "@/lib/attachments/attachment";
import type { Dossier } from "@/lib/market/enablement/dossier";
import type { ApplicationState, Ground, NoticeState, Verdicts } from "@/lib/market/enablement/workflow";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";
import { participants, units } from "./register";

export type StoredDossier = Dossier<Attachment>;

/** What the operator has granted, apart from any review that is under way (ENABLE-4). */
export const enablements = pgTable(
  "enablements",
  {
    id: identity(),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    capacityUpTenths: integer().notNull(),
    capacityDownTenths: integer().notNull(),
    effectiveAt: instant().notNull(),
    revokedAt: instant(),
    /** `loaded` was granted before the portal existed. */
    origin: text().$type<"application" | "loaded">().notNull(),
    grantedAt: instant().notNull(),
  },
  (table) => [index().on(table.unitCode, table.effectiveAt)],
);

export const applications = pgTable(
  "applications",
  {
    id: identity(),
    participantCode: text()
      .notNull()
      .references(() => participants.code),
    /** Not a reference: a new unit enters the register only when it is approved. */
    unitCode: text().notNull(),
    /** Whether the unit was already enabled when this was begun. */
    isUpdate: boolean().notNull(),
    state: text().$type<ApplicationState>().notNull(),
    stateSince: instant().notNull(),
    /** The owner's working copy. The operator sees only submissions. */
    dossier: jsonb().$type<StoredDossier>().notNull(),
    /** Counts the saves of the working copy, so that one person's edit never silently replaces another's. */
    revision: integer().notNull().default(0),
    /** The number of the latest submission; 0 before the first. */
    submission: integer().notNull().default(0),
    submittedAt: instant(),
    assigneeId: wide().references(() => users.id),
    /** The operator's notes on the latest submission. The owner sees them only with a decision. */
    verdicts: jsonb().$type<Verdicts>().notNull().default({}),
    enablementId: wide().references(() => enablements.id),
  },
  (table) => [
    index().on(table.participantCode, table.unitCode),
    uniqueIndex("one_open_application_a_unit")
      .on(table.participantCode, table.unitCode)
      .where(sql`${table.state} not in ('approved', 'rejected', 'withdrawn')`),
    check("approval_grants", sql`(${table.state} = 'approved') = (${table.enablementId} is not null)`),
  ],
);

/** A dossier as it was sent, with its receipt (ENABLE-1 c). */
export const applicationSubmissions = pgTable(
  "application_submissions",
  {
    id: identity(),
    applicationId: wide()
      .notNull()
      .references(() => applications.id),
    number: integer().notNull(),
    at: instant().notNull(),
    author: text().notNull(),
    dossier: jsonb().$type<StoredDossier>().notNull(),
    sha256: text().notNull(),
  },
  (table) => [uniqueIndex().on(table.applicationId, table.number)],
);

/** ENABLE-5 */
export const deficiencyNotices = pgTable(
  "deficiency_notices",
  {
    id: identity(),
    participantCode: text()
      .notNull()
      .references(() => participants.code),
    unitCode: text()
      .notNull()
      .references(() => units.code),
    ground: text().$type<Ground>().notNull(),
    details: text().notNull(),
    servedAt: instant().notNull(),
    deadline: instant().notNull(),
    state: text().$type<NoticeState>().notNull(),
  },
  (table) => [index().on(table.unitCode), index().on(table.participantCode)],
);

export type EventKind = ApplicationState | NoticeState | "message" | "extended";

/** The timeline of an application or of a notice. */
export const enablementEvents = pgTable(
  "enablement_events",
  {
    id: identity(),
    applicationId: wide().references(() => applications.id),
    noticeId: wide().references(() => deficiencyNotices.id),
    at: instant().notNull(),
    author: text().notNull(),
    /** The state that it led to, if it led to one. */
    kind: text().$type<EventKind>().notNull(),
    body: text().notNull().default(""),
    attachments: jsonb().$type<Attachment[]>().notNull().default([]),
    verdicts: jsonb().$type<Verdicts>(),
    /** The deadline that it set. */
    deadline: instant(),
  },
  (table) => [
    index().on(table.applicationId),
    index().on(table.noticeId),
    check("event_has_one_matter", sql`num_nonnulls(${table.applicationId}, ${table.noticeId}) = 1`),
  ],
);
