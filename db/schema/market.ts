import { sql } from "drizzle-orm";
import { boolean, check, index, jsonb, pgTable, text, integer } from "drizzle-orm/pg-core";
import type { Parameters } from "@/lib/market/parameters";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";

export type MarketMode = "demo" | "production";

/** One row: what kind of market this database holds, and its clock. */
export const market = pgTable(
  "market",
  {
    one: boolean().primaryKey().default(true),
    mode: text().$type<MarketMode>().notNull(),
    clockOffsetMs: wide().notNull().default(0),
    /** The worker answers for the periods whose results fall due after this. */
    openedAt: instant().notNull(),
  },
  (table) => [
    check("market_one_row", sql`${table.one}`),
    check("only_the_demo_shifts_time", sql`${table.mode} = 'demo' or ${table.clockOffsetMs} = 0`),
  ],
);

export const parameterSets = pgTable("parameter_sets", {
  id: identity(),
  from: instant().notNull(),
  parameters: jsonb().$type<Parameters>().notNull(),
  reason: text().notNull(),
  setAt: instant().notNull(),
  setBy: wide().references(() => users.id),
});

/** Times here and in `jobs` are the database's real time: they measure processes, not the market. */
export const workerHeartbeats = pgTable("worker_heartbeats", {
  workerId: text().primaryKey(),
  seenAt: instant().notNull(),
});

export const jobs = pgTable(
  "jobs",
  {
    id: identity(),
    kind: text().notNull(),
    payload: jsonb().notNull(),
    /** `null` once the job has been given up. */
    runAt: instant().default(sql`now()`),
    attempts: integer().notNull().default(0),
    lastError: text(),
  },
  (table) => [index().on(table.kind, table.runAt)],
);
