import { asc, desc } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { prepared } from "@/db/prepared";
import { parameterSets } from "@/db/schema/market";
import type { ParameterHistory } from "@/lib/market/parameters";

const readHistory = prepared((query) =>
  query
    .select({ from: parameterSets.from, parameters: parameterSets.parameters })
    .from(parameterSets)
    .orderBy(asc(parameterSets.from), asc(parameterSets.id)),
);

/** Everyone may read the parameters. */
export function parameterHistory(executor: Executor = db()): Promise<ParameterHistory> {
  return readHistory(executor);
}

export type ParameterSet = Pick<typeof parameterSets.$inferSelect, "from" | "parameters" | "reason" | "setAt">;

/** The sets that apply to some period, oldest first, each with why it was made. They are public too. */
export async function listParameterSets(): Promise<ParameterSet[]> {
  const { from, parameters, reason, setAt, id } = parameterSets;
  return db()
    .selectDistinctOn([from], { from, parameters, reason, setAt })
    .from(parameterSets)
    .orderBy(asc(from), desc(id));
}
