import { eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { windowed } from "@/db/paging";
import { securityLimits } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { type DatedFilter, datedCondition, datedOrder } from "./dated-filter";

export type SecurityLimitView = typeof securityLimits.$inferSelect & { participantCode: string };

/** LIMIT-9: a participant sees those on its own units. */
export async function listSecurityLimits(actor: Actor, filter: DatedFilter = {}): Promise<SecurityLimitView[]> {
  authorise(actor, SIGNED_IN);
  const query = db()
    .select({ ...getTableColumns(securityLimits), participantCode: units.participantCode })
    .from(securityLimits)
    .innerJoin(units, eq(units.code, securityLimits.unitCode))
    .where(datedCondition(actor, securityLimits, filter))
    .orderBy(...datedOrder(securityLimits, filter));
  return windowed(query.$dynamic(), filter.window);
}
