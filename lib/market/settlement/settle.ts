import { complianceLines } from "./compliance";
import { energyLines, refuseWithoutDayAhead } from "./energy-lines";
import { imbalanceLines } from "./imbalance";
import type { Line, PricedLine } from "./lines";
import type { Adjustment, SettledUnit, SettlementPeriod } from "./period";
import { remainderLines } from "./remainder";

/** Units that are not generation, pumping or demand are left out. */
export function settledUnits(period: SettlementPeriod): SettledUnit[] {
  return period.units.filter((unit) => unit.kind !== "other");
}

function adjustmentLine({ id, subject, amountCents, claimId, reason }: Adjustment): Line {
  return {
    party: subject,
    unitCode: null,
    energyThousandths: null,
    priceTenThousandths: null,
    amountCents,
    working: { concept: "adjustment", adjustmentId: id, claimId, reason },
  };
}

/** SETTLE-7: until readings are loaded, only SETTLE-1 to 3. */
export function settleProvisionally(period: SettlementPeriod): PricedLine[] {
  return settledUnits(period).flatMap((unit) => energyLines(unit, period));
}

/** SETTLE-1 to 7: a final run of one period. Its lines add up to zero. */
export function settle(period: SettlementPeriod): Line[] {
  const dayAheadCents = period.dayAheadCents ?? refuseWithoutDayAhead();
  const units = settledUnits(period);
  const assigned = settleProvisionally(period);
  const lines = [
    ...assigned,
    ...complianceLines(units, { marginalCents: period.marginalCents, dayAheadCents }),
    ...imbalanceLines(units, assigned, dayAheadCents),
    ...period.adjustments.map(adjustmentLine),
  ];
  return [...lines, ...remainderLines(units, lines)];
}
