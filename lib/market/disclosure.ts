import { Temporal } from "temporal-polyfill";
import { type Instant, MARKET_ZONE } from "./periods";

/** RESULT-2: what names a unit becomes public three calendar months after its period. */
export function namesPublicAt(periodStart: Instant): Instant {
  return Temporal.Instant.fromEpochMilliseconds(periodStart).toZonedDateTimeISO(MARKET_ZONE).add({ months: 3 })
    .epochMilliseconds;
}

export function namesArePublic(periodStart: Instant, now: Instant): boolean {
  return now >= namesPublicAt(periodStart);
}
