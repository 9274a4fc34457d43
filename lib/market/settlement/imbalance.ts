import { sum } from "../quantities";
import { directionOf } from "../terms";
import { meanPriceCents } from "./energy-lines";
import { groupsOf } from "./groups";
import { type PricedLine, TEN_THOUSANDTHS_PER_CENT, memberOf, priced } from "./lines";
import { type SettledUnit, addPositions, gapThousandths, netTenths } from "./period";

/** SETTLE-5. `assigned` is the whole system's SETTLE-1 to 3. A missing reading keeps its line, so that it is flagged. */
export function imbalanceLines(
  units: readonly SettledUnit[],
  assigned: readonly PricedLine[],
  dayAheadCents: number,
): PricedLine[] {
  const systemNetTenths = sum(units.map(netTenths));
  const meanCents = systemNetTenths === 0 ? null : meanPriceCents(assigned, directionOf(systemNetTenths));

  return groupsOf(units, (unit) => (unit.kind === "demand" ? "demand" : "generation")).flatMap((group) => {
    const members = group.units.map(memberOf);
    const position = addPositions(members);
    const gap = gapThousandths(position);
    if (gap === 0 && !position.estimated) return [];
    // Only a gap that added to the system's need can get a worse price than the day-ahead one.
    const systemMeanCents = Math.sign(gap) === -Math.sign(systemNetTenths) ? meanCents : null;
    const cents = (gap > 0 ? Math.min : Math.max)(dayAheadCents, systemMeanCents ?? dayAheadCents);
    return priced({
      party: group.party,
      unitCode: null,
      energyThousandths: gap,
      priceTenThousandths: cents * TEN_THOUSANDTHS_PER_CENT,
      working: { concept: "imbalance", side: group.side, members, dayAheadCents, systemNetTenths, systemMeanCents },
    });
  });
}
