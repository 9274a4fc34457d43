import { and, eq, inArray } from "drizzle-orm";
import { db } from "@/db/client";
import { type RowWindow, matching, windowed } from "@/db/paging";
import { applications, enablements } from "@/db/schema/enablement";
import { units } from "@/db/schema/register";
import { OPEN_STATES } from "@/lib/market/enablement/workflow";
import { PROVIDER_KINDS } from "@/lib/market/terms";
import type { Unit } from "@/lib/register/known-units";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, authorise, isOperator } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Standing, enablementsByUnit, standingOf } from "./standing";
import { OWNER_OR_OPERATOR } from "./write-message";

export interface UnitStanding extends Standing {
  unit: Unit;
  /** The application behind the enablement, unless that was loaded. */
  approvedId: number | null;
  openId: number | null;
}

/** For an owner, each of its generation and pumping units. For the operator, each unit that was ever enabled. */
export async function listStandings(
  actor: Actor,
  filter: { search?: string; window?: RowWindow } = {},
): Promise<UnitStanding[]> {
  authorise(actor, OWNER_OR_OPERATOR);
  const everEnabled = db().select({ code: enablements.unitCode }).from(enablements);
  const query = db()
    .select()
    .from(units)
    .where(
      and(
        reachedBy(actor, units.participantCode),
        isOperator(actor) ? inArray(units.code, everEnabled) : inArray(units.kind, PROVIDER_KINDS),
        matching(filter.search, units.code, units.name, units.participantCode),
      ),
    )
    .orderBy(units.code);
  const found = await windowed(query.$dynamic(), filter.window);
  const codes = found.map((unit) => unit.code);
  const { id, unitCode, state, enablementId } = applications;
  const [now, granted, applied] = await Promise.all([
    marketNow(),
    enablementsByUnit(db(), codes),
    db()
      .select({ id, unitCode, state, enablementId })
      .from(applications)
      .innerJoin(units, and(eq(units.code, unitCode), eq(units.participantCode, applications.participantCode)))
      .where(inArray(unitCode, codes)),
  ]);
  return found.map((unit) => {
    const standing = standingOf(granted.get(unit.code) ?? [], now);
    const own = applied.filter((each) => each.unitCode === unit.code);
    return {
      ...standing,
      unit,
      approvedId: own.find((each) => each.enablementId === standing.enablement?.id)?.id ?? null,
      openId: own.find((each) => OPEN_STATES.includes(each.state))?.id ?? null,
    };
  });
}
