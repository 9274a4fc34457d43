import { sql } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { programmes } from "@/db/schema/operations";
import { type Instant, toIso } from "@/lib/market/periods";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";

/** Those of the periods for which a programme has been loaded. */
export async function programmedPeriods(executor: Executor, periods: readonly Instant[]): Promise<Set<Instant>> {
  const rows = await executor.execute<{ start: string }>(sql`
    select start from unnest(${`{${periods.map(toIso).join(",")}}`}::timestamptz[]) as start
    where exists (select from ${programmes} where ${programmes.periodStart} = start)`);
  return new Set(rows.map((row) => new Date(row.start).getTime()));
}

export async function periodsWithoutProgramme(actor: Actor, periods: readonly Instant[]): Promise<Instant[]> {
  authorise(actor, OPERATOR);
  const programmed = await programmedPeriods(db(), periods);
  return periods.filter((period) => !programmed.has(period));
}
