import { db } from "@/db/client";
import { type Instant, type Span, periodsIn } from "@/lib/market/periods";
import type { UnitState } from "@/lib/market/unit-state";
import type { Unit } from "@/lib/register/known-units";
import { type UnitFilter, listUnits } from "@/lib/register/list-register";
import type { Actor } from "@/lib/verbs/actor";
import { loadUnitStates } from "./unit-states";

export interface UnitWithStates {
  unit: Unit;
  /** One for each period of the span; none for a unit that is neither generation nor pumping. */
  periods: { periodStart: Instant; state: UnitState }[];
}

/** The units that the actor reaches, with all that LIMIT would read of them now. */
export async function listUnitStates(actor: Actor, span: Span, filter: UnitFilter = {}): Promise<UnitWithStates[]> {
  const units = await listUnits(actor, filter);
  const stateOf = await loadUnitStates(
    db(),
    units.map((unit) => unit.code),
    span,
  );
  return units.map((unit) => ({
    unit,
    periods: periodsIn(span).flatMap((periodStart) => {
      const state = stateOf(unit, periodStart);
      return state ? { periodStart, state } : [];
    }),
  }));
}
