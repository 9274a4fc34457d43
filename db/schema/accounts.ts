import { sql } from "drizzle-orm";
import { boolean, check, index, integer, json, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { Locale } from "@/lib/i18n/text";
import { identity, instant, wide } from "../columns";
import { participants } from "./register";

export const ROLES = ["operator", "owner", "trader"] as const;
export type Role = (typeof ROLES)[number];

export const users = pgTable(
  "users",
  {
    id: identity(),
    email: text().notNull(),
    name: text().notNull(),
    passwordHash: text(),
    roles: text().array().$type<Role[]>().notNull(),
    participantCode: text().references(() => participants.code),
    locale: text().$type<Locale>().notNull().default("es"),
    createdAt: instant().notNull(),
    removedAt: instant(),
    /** A session carries the value that it began with, so raising this ends them all. */
    sessionEpoch: integer().notNull().default(0),
    /** Set while enrolling; it guards sign-in only once `totpLastStep` is set too. */
    totpSecret: text(),
    /** The time step of the last code taken, so that none works twice. */
    totpLastStep: integer(),
    recoveryHashes: text().array().notNull().default([]),
    /** Issuer and subject, fixed at the first sign-in through OpenID Connect. */
    oidcIdentity: text(),
  },
  (table) => [
    index().on(table.participantCode),
    // Someone who comes back gets a new account, with nothing of the old one's.
    uniqueIndex()
      .on(table.email)
      .where(sql`${table.removedAt} is null`),
    check("email_in_lower_case", sql`${table.email} = lower(${table.email})`),
    check(
      "company_roles_need_a_company",
      sql`${table.participantCode} is not null or ${table.roles} <@ array['operator']`,
    ),
  ],
);

export const REQUEST_STATES = ["pending", "approved", "rejected"] as const;
export type RequestState = (typeof REQUEST_STATES)[number];

/** A stranger's word, which gives access to nothing until the operator has verified it. */
export const accessRequests = pgTable(
  "access_requests",
  {
    id: identity(),
    /** It need not be in the register yet. */
    companyCode: text().notNull(),
    companyName: text().notNull(),
    nif: text().notNull(),
    eic: text(),
    name: text().notNull(),
    email: text().notNull(),
    phone: text().notNull(),
    message: text(),
    locale: text().$type<Locale>().notNull(),
    requestedAt: instant().notNull(),
    state: text().$type<RequestState>().notNull().default("pending"),
    decidedAt: instant(),
    decidedBy: wide().references(() => users.id),
    reason: text(),
  },
  (table) => [index().on(table.state, table.id)],
);

export const TWO_STEP_POLICIES = ["nobody", "operators", "everyone"] as const;
export type TwoStepPolicy = (typeof TWO_STEP_POLICIES)[number];

/** At most one row: who must use a second step to sign in. */
export const accountPolicy = pgTable(
  "account_policy",
  {
    one: boolean().primaryKey().default(true),
    twoStepFor: text().$type<TwoStepPolicy>().notNull(),
  },
  (table) => [check("account_policy_one_row", sql`${table.one}`)],
);

// From here on, times are real time: moving the demo's market clock must not expire a credential.

export const invitations = pgTable(
  "invitations",
  {
    id: identity(),
    secretHash: text().notNull().unique(),
    email: text().notNull(),
    name: text().notNull(),
    roles: text().array().$type<Role[]>().notNull(),
    participantCode: text().references(() => participants.code),
    invitedBy: wide().references(() => users.id),
    expiresAt: instant().notNull(),
  },
  (table) => [index().on(table.participantCode)],
);

export const passwordResets = pgTable("password_resets", {
  userId: wide()
    .primaryKey()
    .references(() => users.id),
  secretHash: text().notNull().unique(),
  expiresAt: instant().notNull(),
});

export const SCOPES = ["read", "offers", "outages", "claims", "operate"] as const;
export type Scope = (typeof SCOPES)[number];

export const apiTokens = pgTable(
  "api_tokens",
  {
    id: identity(),
    userId: wide()
      .notNull()
      .references(() => users.id),
    name: text().notNull(),
    secretHash: text().notNull().unique(),
    /** The token's last characters, to tell it from others. */
    ending: text().notNull(),
    scopes: text().array().$type<Scope[]>().notNull(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    lastUsedAt: instant(),
    revokedAt: instant(),
  },
  (table) => [index().on(table.userId)],
);

/** The reply to each write that carried an `Idempotency-Key`, stored in the write's own transaction. */
export const apiReplies = pgTable(
  "api_replies",
  {
    userId: wide()
      .notNull()
      .references(() => users.id),
    key: text().notNull(),
    requestHash: text().notNull(),
    status: integer().notNull(),
    body: json().notNull(),
    createdAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.userId, table.key] }), index().on(table.createdAt)],
);

/** Counters that every web server shares. rate-limiter-flexible fixes these columns and their order. */
export const throttles = pgTable("throttles", {
  key: text().primaryKey(),
  points: integer().notNull().default(0),
  expire: wide(),
});
