import { directionOf } from "../terms";
import type { Line } from "./lines";
import { THOUSANDTHS_PER_TENTH, shortfallThousandths } from "./period";

/** The tolerance of the enablement tests (ENABLE-2), so that ordinary metering noise is no breach. */
export const BREACH_PERCENT = 10;

/** So many breaches within so many days are repeated non-compliance (ENABLE-5). */
export const REPEATED = { breaches: 3, days: 30 };

/** The metered units of a penalised group that themselves left more than the tolerance of their net undelivered. */
export function unitsInBreach({ working, energyThousandths }: Line): string[] {
  if (working.concept !== "non-compliance" || energyThousandths === 0) return [];
  return working.members.flatMap((member) => {
    if (member.code === null || member.estimated || directionOf(member.netTenths) !== working.direction) return [];
    const net = Math.abs(member.netTenths) * THOUSANDTHS_PER_TENTH;
    return shortfallThousandths(member) * 100 > net * BREACH_PERCENT ? member.code : [];
  });
}
