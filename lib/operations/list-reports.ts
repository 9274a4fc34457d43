import { eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { windowed } from "@/db/paging";
import { deviations, unavailabilities } from "@/db/schema/operations";
import { installations, units } from "@/db/schema/register";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { type DatedFilter, datedCondition, datedOrder } from "./dated-filter";

export type UnavailabilityView = typeof unavailabilities.$inferSelect & {
  unitCode: string;
  participantCode: string;
  installationMaxTenths: number;
};
export type DeviationView = typeof deviations.$inferSelect & { participantCode: string };

export async function listUnavailabilities(actor: Actor, filter: DatedFilter = {}): Promise<UnavailabilityView[]> {
  authorise(actor, SIGNED_IN);
  const query = db()
    .select({
      ...getTableColumns(unavailabilities),
      unitCode: units.code,
      participantCode: units.participantCode,
      installationMaxTenths: installations.maxTenths,
    })
    .from(unavailabilities)
    .innerJoin(installations, eq(installations.code, unavailabilities.installationCode))
    .innerJoin(units, eq(units.code, installations.unitCode))
    .where(datedCondition(actor, unavailabilities, filter))
    .orderBy(...datedOrder(unavailabilities, filter));
  return windowed(query.$dynamic(), filter.window);
}

export async function listDeviations(actor: Actor, filter: DatedFilter = {}): Promise<DeviationView[]> {
  authorise(actor, SIGNED_IN);
  const query = db()
    .select({ ...getTableColumns(deviations), participantCode: units.participantCode })
    .from(deviations)
    .innerJoin(units, eq(units.code, deviations.unitCode))
    .where(datedCondition(actor, deviations, filter))
    .orderBy(...datedOrder(deviations, filter));
  return windowed(query.$dynamic(), filter.window);
}
