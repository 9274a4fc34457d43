import { and, eq, getTableColumns, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { type RowWindow, matching, windowed } from "@/db/paging";
import { controlCentres, installations, participants, units } from "@/db/schema/register";
import type { UnitKind } from "@/lib/market/terms";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Unit } from "./known-units";

/* Each list is in code order and holds what the actor reaches. */

export type Participant = typeof participants.$inferSelect;
export type Installation = typeof installations.$inferSelect;
export type ControlCentre = typeof controlCentres.$inferSelect;

export interface RegisterFilter {
  search?: string;
  window?: RowWindow;
}

export interface UnitFilter extends RegisterFilter {
  unitCode?: string;
  kinds?: readonly UnitKind[];
}

export async function listParticipants(actor: Actor, { search, window }: RegisterFilter = {}): Promise<Participant[]> {
  authorise(actor, SIGNED_IN);
  const { code, name, eic, nif } = participants;
  const query = db()
    .select()
    .from(participants)
    .where(and(reachedBy(actor, code), matching(search, code, name, eic, nif)))
    .orderBy(code);
  return windowed(query.$dynamic(), window);
}

function unitCondition(actor: Actor, { unitCode, kinds }: UnitFilter): ReturnType<typeof and> {
  return and(
    reachedBy(actor, units.participantCode),
    unitCode === undefined ? undefined : eq(units.code, unitCode),
    kinds && inArray(units.kind, kinds),
  );
}

export async function listUnits(actor: Actor, filter: UnitFilter = {}): Promise<Unit[]> {
  authorise(actor, SIGNED_IN);
  const { code, name, eic, participantCode, zone } = units;
  const query = db()
    .select()
    .from(units)
    .where(and(unitCondition(actor, filter), matching(filter.search, code, name, eic, participantCode, zone)))
    .orderBy(code);
  return windowed(query.$dynamic(), filter.window);
}

export async function listInstallations(actor: Actor, filter: UnitFilter = {}): Promise<Installation[]> {
  authorise(actor, SIGNED_IN);
  const { code, name, eic, unitCode } = installations;
  const query = db()
    .select(getTableColumns(installations))
    .from(installations)
    .innerJoin(units, eq(units.code, unitCode))
    .where(and(unitCondition(actor, filter), matching(filter.search, code, name, eic, unitCode)))
    .orderBy(code);
  return windowed(query.$dynamic(), filter.window);
}

/** They belong to no participant: anyone signed in may name one in an application. */
export async function listControlCentres(
  actor: Actor,
  { search, window }: RegisterFilter = {},
): Promise<ControlCentre[]> {
  authorise(actor, SIGNED_IN);
  const { code, name } = controlCentres;
  return windowed(
    db()
      .select()
      .from(controlCentres)
      .where(matching(search, code, name))
      .orderBy(code)
      .$dynamic(),
    window,
  );
}
