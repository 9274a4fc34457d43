import { type Direction, directionOf, inOwnSense } from "./terms";
import type { UnitState } from "./unit-state";

export interface Forecast {
  demandForecastTenths: number;
  demandScheduledTenths: number;
  renewableForecastTenths: number;
  renewableScheduledTenths: number;
  /** Balancing energy already scheduled across borders; imports are positive. */
  crossBorderTenths: number;
}

/** Programme that a unit will not deliver: lost generation is plus, lost pumping minus. */
export interface Loss {
  unitCode: string;
  unavailabilityTenths: number;
  deviationTenths: number;
}

/** The terms of NEED-1, each with the sign with which it enters the sum. */
export interface NeedTerms {
  demandTenths: number;
  renewablesTenths: number;
  unavailabilitiesTenths: number;
  deviationsTenths: number;
  crossBorderTenths: number;
}

export interface Need {
  forecast: Forecast | null;
  losses: Loss[];
  /** `null` with no forecast. */
  terms: NeedTerms | null;
  computedTenths: number | null;
  entered: { signedTenths: number; reason: string } | null;
  /** `null` when the period is not called (NEED-2). */
  direction: Direction | null;
  requirementTenths: number;
}

export function lossOf(unitCode: string, state: UnitState): Loss {
  const short = Math.max(0, state.programmeTenths - (state.availableTenths ?? Infinity));
  // A deviation cannot lose more than the programme that the unavailability has left.
  const left = Math.max(0, state.programmeTenths - short);
  const notified = Math.min(left, 0 - inOwnSense(state.kind, state.deviationTenths));
  return {
    unitCode,
    unavailabilityTenths: inOwnSense(state.kind, short),
    deviationTenths: inOwnSense(state.kind, notified),
  };
}

/** NEED-1 and NEED-2. */
export function computeNeed(forecast: Forecast | null, losses: Loss[], entered: Need["entered"]): Need {
  const terms = forecast && {
    demandTenths: forecast.demandForecastTenths - forecast.demandScheduledTenths,
    renewablesTenths: forecast.renewableScheduledTenths - forecast.renewableForecastTenths,
    unavailabilitiesTenths: losses.reduce((total, loss) => total + loss.unavailabilityTenths, 0),
    deviationsTenths: losses.reduce((total, loss) => total + loss.deviationTenths, 0),
    crossBorderTenths: 0 - forecast.crossBorderTenths,
  };
  const computedTenths = terms && Object.values(terms).reduce((total, term) => total + term, 0);
  const needed = entered?.signedTenths ?? computedTenths ?? 0;
  const direction = needed === 0 ? null : directionOf(needed);
  return { forecast, losses, terms, computedTenths, entered, direction, requirementTenths: Math.abs(needed) };
}
