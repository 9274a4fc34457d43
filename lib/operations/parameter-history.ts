import { asc } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { parameterSets } from "@/db/schema/market";
import type { ParameterHistory } from "@/lib/market/parameters";

/** Everyone may read the parameters. */
export async function parameterHistory(executor: Executor = db()): Promise<ParameterHistory> {
  return executor
    .select({ from: parameterSets.from, parameters: parameterSets.parameters })
    .from(parameterSets)
    .orderBy(asc(parameterSets.from), asc(parameterSets.id));
}
