/** Registered power is nominal, and real plant runs somewhat above it. */
const TOLERATED_PERCENT = 120;

/** More than a unit of this power could give or take in a period: likely a slip, so worth a warning. */
export function isBeyondPower(energyTenths: number, maxTenths: number): boolean {
  return maxTenths > 0 && Math.abs(energyTenths) * 100 > maxTenths * TOLERATED_PERCENT;
}
