import { apportion, sum } from "../quantities";
import type { Line } from "./lines";
import { OPERATOR_PARTY, type SettledUnit, positionOf } from "./period";

interface Consumer {
  subject: string;
  thousandths: number;
  estimated: boolean;
}

/** In the order of their codes, which settles ties. A demand unit that delivered energy consumed none. */
function consumersAmong(units: readonly SettledUnit[]): Consumer[] {
  const consumers = new Map<string, Consumer>();
  for (const unit of units) {
    const { meteredThousandths, estimated } = positionOf(unit);
    if (unit.kind !== "demand" || meteredThousandths >= 0) continue;
    const consumer = consumers.get(unit.subject) ?? { subject: unit.subject, thousandths: 0, estimated: false };
    consumers.set(unit.subject, consumer);
    consumer.thousandths -= meteredThousandths;
    consumer.estimated ||= estimated;
  }
  return [...consumers.values()].sort((a, b) => (a.subject < b.subject ? -1 : 1));
}

/** SETTLE-6: the lines that bring all the others to zero. */
export function remainderLines(units: readonly SettledUnit[], others: readonly Line[]): Line[] {
  const poolCents = 0 - sum(others.map((line) => line.amountCents));
  if (poolCents === 0) return [];
  const consumers = consumersAmong(units);
  const weights = consumers.map((consumer) => consumer.thousandths);
  const systemConsumptionThousandths = sum(weights);
  const line = (party: string, energyThousandths: number | null, amountCents: number, estimated: boolean): Line => ({
    party,
    unitCode: null,
    energyThousandths,
    priceTenThousandths: null,
    amountCents,
    working: { concept: "remainder", poolCents, systemConsumptionThousandths, estimated },
  });
  if (consumers.length === 0) return [line(OPERATOR_PARTY, null, poolCents, false)];

  const shares = apportion(Math.abs(poolCents), weights);
  return consumers.flatMap(({ subject, thousandths, estimated }, index) => {
    const share = shares[index] ?? 0;
    return share === 0 ? [] : line(subject, -thousandths, Math.sign(poolCents) * share, estimated);
  });
}
