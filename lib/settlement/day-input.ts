import { asc, eq, ne } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { programmes } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { meterReadings, settlementAdjustments, zoneOwners } from "@/db/schema/settlement";
import { groupBy, keyBy } from "@/lib/collections";
import { type Instant, type MarketDay, spanOfDay } from "@/lib/market/periods";
import { type SettledUnit, type SettlementPeriod, partyOf } from "@/lib/market/settlement/period";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import type { Unit } from "@/lib/register/known-units";
import { loadActivations, noActivation } from "./activations";

export interface LoadedPeriod extends SettlementPeriod {
  programmed: boolean;
}

export interface DayInput {
  register: Map<string, Unit>;
  /** The participant to whose statement a party's lines go. A zone with no owner is absent. */
  recipients: Map<string, string>;
  /** Reads one period's programme and readings, which are the bulk of a day. */
  period(periodStart: Instant): Promise<LoadedPeriod>;
}

export const subjectOf = (unit: Unit): string => unit.subjectCode ?? unit.participantCode;

const byUnit = (rows: { unitCode: string; energy: number }[]): Map<string, number> =>
  new Map(rows.map((row) => [row.unitCode, row.energy]));

/** A period holds the units with a programme, a reading or assigned energy. The caller has authorised. */
export async function loadDayInput(executor: Executor, day: MarketDay): Promise<DayInput> {
  const span = spanOfDay(day);
  const [registered, owners, prices, activations, adjustments] = await Promise.all([
    executor.select().from(units).where(ne(units.kind, "other")).orderBy(asc(units.code)),
    executor.select().from(zoneOwners),
    dayAheadPricesIn(executor, span),
    loadActivations(executor, span),
    executor
      .select()
      .from(settlementAdjustments)
      .where(within(settlementAdjustments.periodStart, span))
      .orderBy(asc(settlementAdjustments.id)),
  ]);
  const adjustmentsOf = groupBy(adjustments, (each) => each.periodStart);
  const subjects = [...registered.map(subjectOf), ...adjustments.map((each) => each.participantCode)];
  const idle = noActivation();

  return {
    register: keyBy(registered, (unit) => unit.code),
    recipients: new Map([
      ...subjects.map((subject) => [subject, subject] as const),
      ...owners.map(({ zone, participantCode: subject }) => [partyOf({ zone, subject }), subject] as const),
    ]),
    async period(periodStart) {
      const [programme, metered] = await Promise.all([
        executor
          .select({ unitCode: programmes.unitCode, energy: programmes.energyTenths })
          .from(programmes)
          .where(eq(programmes.periodStart, periodStart))
          .then(byUnit),
        executor
          .select({ unitCode: meterReadings.unitCode, energy: meterReadings.energyThousandths })
          .from(meterReadings)
          .where(eq(meterReadings.periodStart, periodStart))
          .then(byUnit),
      ]);
      const activated = activations.byPeriod.get(periodStart);
      const present = registered.filter(({ code }) => programme.get(code) || metered.has(code) || activated?.has(code));
      return {
        periodStart,
        programmed: programme.size > 0,
        dayAheadCents: prices.get(periodStart) ?? null,
        marginalCents: activations.marginalCents.get(periodStart) ?? { up: null, down: null },
        adjustments: (adjustmentsOf.get(periodStart) ?? []).map((each) => ({ ...each, subject: each.participantCode })),
        units: present.map((unit): SettledUnit => ({
          code: unit.code,
          subject: subjectOf(unit),
          zone: unit.zone,
          kind: unit.kind,
          programmeTenths: programme.get(unit.code) ?? 0,
          meteredThousandths: metered.get(unit.code) ?? null,
          ...(activated?.get(unit.code) ?? idle),
        })),
      };
    },
  };
}
