import { asc, between, desc, eq } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { windowEndsAt } from "@/lib/market/claims";
import { settlementRuns } from "@/db/schema/settlement";
import { type ParameterHistory, parametersFor } from "@/lib/market/parameters";
import { type Instant, type MarketDay, startOfDay } from "@/lib/market/periods";

/* A run's own row holds nobody's figures. The callers of these have authorised. */

export type Run = typeof settlementRuns.$inferSelect;

export const daySubject = (day: MarketDay): string => `settlement:${day}`;

/** Oldest first. */
export function runsOfDay(executor: Executor, day: MarketDay): Promise<Run[]> {
  return executor.select().from(settlementRuns).where(eq(settlementRuns.day, day)).orderBy(asc(settlementRuns.number));
}

/** The run in force of each day that has one, both ends included. */
export function currentRuns(executor: Executor, from: MarketDay, to: MarketDay): Promise<Run[]> {
  return executor
    .selectDistinctOn([settlementRuns.day])
    .from(settlementRuns)
    .where(between(settlementRuns.day, from, to))
    .orderBy(settlementRuns.day, desc(settlementRuns.number));
}

/** CLAIM-1: the first instant at which a claim against the run's statements is out of time. */
export function statementClaimDeadline(history: ParameterHistory, run: Pick<Run, "day" | "publishedAt">): Instant {
  return windowEndsAt("statement", run.publishedAt, parametersFor(history, startOfDay(run.day)));
}

/** The `run` of an address. Absent, it means the run in force; unreadable, it matches none. */
export function runNumberIn(text: string | undefined): number | null {
  return text === undefined ? null : Number(text);
}
