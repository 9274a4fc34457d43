import { type Direction, type ProviderKind, directionOf, inOwnSense, signed } from "../terms";
import type { DeclaredTest, TelemetryPoint } from "./dossier";

/** §3.2: the product's activation time. */
export const RAMP_SECONDS = 30 * 60;
/** With no orders marked, a half hour that moves less than the largest change divided by this is a plateau. */
const PLATEAU_DIVISOR = 10;

export interface Ramp {
  direction: Direction;
  changeTenths: number;
}

export interface MeasuredRamp extends Ramp {
  startSecond: number;
}

/** What a half hour adds to the system. A pump's telemetry is its consumption, whichever sign it is written with. */
function changeFrom(points: readonly TelemetryPoint[], startSecond: number, kind: ProviderKind): number {
  const powerAt = (second: number): number => {
    const power = points.findLast((point) => point.second <= second)?.powerTenths ?? 0;
    return inOwnSense(kind, kind === "pumping" ? Math.abs(power) : power);
  };
  return powerAt(startSecond + RAMP_SECONDS) - powerAt(startSecond);
}

/**
 * The 30-minute changes in a telemetry, oldest reading first: one from each marked order, or with none marked, one
 * for each half hour from the first reading. An order that the readings do not follow to its end shows no change.
 */
export function rampsIn(points: readonly TelemetryPoint[], kind: ProviderKind): MeasuredRamp[] {
  const lastStart = (points.at(-1)?.second ?? 0) - RAMP_SECONDS;
  const ordered = points.flatMap(({ second, order }) => {
    if (order === null) return [];
    const change = second > lastStart ? 0 : signed(order, changeFrom(points, second, kind));
    return { startSecond: second, direction: order, changeTenths: Math.max(0, change) };
  });
  if (ordered.length > 0) return ordered;

  const halfHours: MeasuredRamp[] = [];
  for (let startSecond = 0; startSecond <= lastStart; startSecond += RAMP_SECONDS) {
    const change = changeFrom(points, startSecond, kind);
    halfHours.push({ startSecond, direction: directionOf(change), changeTenths: Math.abs(change) });
  }
  const largest = Math.max(1, ...halfHours.map((each) => each.changeTenths));
  return halfHours.filter((each) => each.changeTenths * PLATEAU_DIVISOR >= largest);
}

export function rampsOf({ ramps, telemetry }: Pick<DeclaredTest, "ramps" | "telemetry">, kind: ProviderKind): Ramp[] {
  if (telemetry.length > 0) return rampsIn(telemetry, kind);
  return ramps.flatMap(({ direction, changeTenths }) => (changeTenths === null ? [] : { direction, changeTenths }));
}

/** ENABLE-2: the lowest change in a direction; `null` when none was recorded. */
export function lowestChange(ramps: readonly Ramp[], direction: Direction): number | null {
  const changes = ramps.filter((ramp) => ramp.direction === direction).map((ramp) => ramp.changeTenths);
  return changes.length > 0 ? Math.min(...changes) : null;
}
