import { type Instant, PERIOD_MS, type Span, overlaps, spanOfPeriod } from "./periods";

export interface Unavailability extends Span {
  installationCode: string;
  installationMaxTenths: number;
  /** The power that the installation still has. */
  availableTenths: number;
}

/** LIMIT-8: a unit's available energy in a period, or `null` when no unavailability touches it. */
export function availableEnergy(
  unitMaxTenths: number,
  unavailabilities: readonly Unavailability[],
  periodStart: Instant,
): number | null {
  const period = spanOfPeriod(periodStart);
  const touching = unavailabilities.filter((each) => overlaps(each, period));
  if (touching.length === 0) return null;

  const inside = touching
    .flatMap((each) => [each.startsAt, each.endsAt])
    .filter((edge) => edge > period.startsAt && edge < period.endsAt);
  let lostTenthMs = 0;
  let startsAt = period.startsAt;
  for (const endsAt of [...new Set(inside), period.endsAt].sort((a, b) => a - b)) {
    const lost = new Map<string, number>();
    for (const each of touching) {
      if (!overlaps(each, { startsAt, endsAt })) continue;
      const worst = lost.get(each.installationCode) ?? 0;
      lost.set(each.installationCode, Math.max(worst, each.installationMaxTenths - each.availableTenths));
    }
    for (const power of lost.values()) lostTenthMs += power * (endsAt - startsAt);
    startsAt = endsAt;
  }
  return Math.max(0, unitMaxTenths - Math.ceil(lostTenthMs / PERIOD_MS));
}

export interface SecurityLimit extends Span {
  minTenths: number | null;
  maxTenths: number | null;
}

/** LIMIT-9: the tightest of the limits that touch the period. */
export function tightestLimits(
  limits: readonly SecurityLimit[],
  periodStart: Instant,
): { securityMinTenths: number | null; securityMaxTenths: number | null } {
  const touching = limits.filter((limit) => overlaps(limit, spanOfPeriod(periodStart)));
  const minimums = touching.flatMap((limit) => limit.minTenths ?? []);
  const maximums = touching.flatMap((limit) => limit.maxTenths ?? []);
  return {
    securityMinTenths: minimums.length > 0 ? Math.max(...minimums) : null,
    securityMaxTenths: maximums.length > 0 ? Math.min(...maximums) : null,
  };
}
