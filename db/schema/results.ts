import { sql } from "drizzle-orm";
import { boolean, check, index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import type { BlockResult, BookUnit } from "@/lib/market/book";
import type { CurveStep } from "@/lib/market/merit-order";
import type { Need } from "@/lib/market/need";
import type { ClearingParameters } from "@/lib/market/parameters";
import type { Direction } from "@/lib/market/terms";
import { identity, instant, wide } from "../columns";
import { users } from "./accounts";

export type ResultStatus = "cleared" | "not-called" | "missed";

/** The highest version of a period is the one in force. */
export const results = pgTable(
  "results",
  {
    id: identity(),
    periodStart: instant().notNull(),
    version: integer().notNull(),
    status: text().$type<ResultStatus>().notNull(),
    late: boolean().notNull(),
    publishedAt: instant().notNull(),
    direction: text().$type<Direction>(),
    requirementTenths: integer().notNull(),
    assignedTenths: integer().notNull(),
    uncoveredTenths: integer().notNull(),
    marginalPriceCents: integer(),
    parameters: jsonb().$type<ClearingParameters>().notNull(),
    /** How the requirement came about. It names units, so it is the operator's alone. */
    need: jsonb().$type<Need>(),
    curve: jsonb().$type<CurveStep[]>().notNull(),
    /** Why, and by whom, the period was run again. */
    rerunReason: text(),
    rerunBy: wide().references(() => users.id),
  },
  (table) => [
    uniqueIndex().on(table.periodStart, table.version),
    check(
      "nothing_assigned_once_begun",
      sql`${table.status} = 'missed' or ${table.publishedAt} < ${table.periodStart}`,
    ),
    check("a_price_only_with_energy", sql`(${table.assignedTenths} > 0) = (${table.marginalPriceCents} is not null)`),
  ],
);

/** One unit's part of a result's book, and what became of it (RESULT-1). */
export const resultUnits = pgTable(
  "result_units",
  {
    resultId: wide()
      .notNull()
      .references(() => results.id),
    unitCode: text().notNull(),
    /** Who held the unit when the period was cleared. */
    participantCode: text().notNull(),
    offerId: wide().notNull(),
    /** The unit's assignment: up is positive. */
    signedTenths: integer().notNull(),
    entry: jsonb().$type<BookUnit>().notNull(),
    blocks: jsonb().$type<BlockResult[]>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.resultId, table.unitCode] }),
    index().on(table.participantCode, table.resultId),
  ],
);
