import { type SettledUnit, partyOf } from "./period";

export interface Group<Side> {
  party: string;
  side: Side;
  units: SettledUnit[];
}

/** Each party's units, split by side. Units with no side are left out. */
export function groupsOf<Side extends string>(
  units: readonly SettledUnit[],
  sideOf: (unit: SettledUnit) => Side | null,
): Group<Side>[] {
  const groups = new Map<string, Group<Side>>();
  for (const unit of units) {
    const [party, side] = [partyOf(unit), sideOf(unit)];
    if (side === null) continue;
    const group = groups.get(`${side} ${party}`) ?? { party, side, units: [] };
    groups.set(`${side} ${party}`, group);
    group.units.push(unit);
  }
  return [...groups.values()];
}
