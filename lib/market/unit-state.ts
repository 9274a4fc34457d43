import { type Room, type UnitFigures, type UnitLimits, roomOf } from "./limits";
import type { Instant } from "./periods";
import type { Direction } from "./terms";

/** All that the rules need to know of one unit in one period. */
export interface UnitState extends UnitFigures {
  /** The tested capacities, or `null` when the unit is not enabled for the period (OFFER-3). */
  capacityTenths: Record<Direction, number> | null;
  technicalMinimumTenths: number | null;
  /** The net deviation that was notified: positive is more delivered, or less consumed, than programmed. */
  deviationTenths: number;
}

export function limitsOf(state: UnitState, direction: Direction): UnitLimits {
  // An exceptional assignment can take a programme below zero, where no unit can run.
  const programmeTenths = Math.max(0, state.programmeTenths);
  const { kind, maxTenths, availableTenths, securityMinTenths, securityMaxTenths } = state;
  const capacityTenths = state.capacityTenths?.[direction] ?? null;
  return { kind, programmeTenths, maxTenths, availableTenths, securityMinTenths, securityMaxTenths, capacityTenths };
}

export function roomIn(state: UnitState, direction: Direction): Room {
  return roomOf(limitsOf(state, direction), direction);
}

export interface EnablementTerm {
  effectiveAt: Instant;
  revokedAt: Instant | null;
}

/** ENABLE-4 and 5: of a unit's enablements, oldest first, the latest in effect, unless it was revoked by then. */
export function enablementFor<Term extends EnablementTerm>(terms: readonly Term[], periodStart: Instant): Term | null {
  const latest = terms.findLast((term) => term.effectiveAt <= periodStart);
  return latest && (latest.revokedAt === null || periodStart < latest.revokedAt) ? latest : null;
}
