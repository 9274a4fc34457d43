import { db } from "@/db/client";
import type { RunKind } from "@/db/schema/settlement";
import { unwrap } from "@/lib/market/fault";
import {
  HOUR_MS,
  type Instant,
  MINUTE_MS,
  type MarketDay,
  addDays,
  dayOf,
  periodsOfDay,
  startOfDay,
} from "@/lib/market/periods";
import { netTenths } from "@/lib/market/settlement/period";
import { assignExceptional } from "@/lib/operations/assign-exceptional";
import { justifyExceptional, recordRegulatorReport } from "@/lib/operations/justify-exceptional";
import { loadProgramme } from "@/lib/operations/load-programme";
import { saveUnits } from "@/lib/register/save-units";
import { loadDayInput } from "@/lib/settlement/day-input";
import { type ReadingRow, loadReadings } from "@/lib/settlement/load-readings";
import { type TertiaryRow, loadTertiary } from "@/lib/settlement/load-tertiary";
import { requestRuns } from "@/lib/settlement/request-runs";
import { settlementJob } from "@/lib/settlement/settlement-job";
import { placeUnits, saveZoneOwners } from "@/lib/settlement/zones";
import { SYSTEM } from "@/lib/verbs/actor";
import { runNextJob } from "@/lib/worker/queue";
import { OPERATOR_EMAIL } from "../cast";
import { DEMAND_UNITS, demandProgramme, meteredThousandths } from "../meters";
import { demoActor } from "../people";
import type { Scene, Story } from "../scene";
import { dayAheadCents } from "../weather";

const ZONE = { zone: "ZALFA", participantCode: "ALFA", units: ["ALFAHID", "ALFACC", "GAMCOG"] };

const hourOf = (day: MarketDay, hour: number): Instant => startOfDay(day) + hour * HOUR_MS;

async function openBooks(firstDay: MarketDay, today: MarketDay): Promise<void> {
  const demand = { kind: "demand", technology: "other", priority: "other" } as const;
  const rows = DEMAND_UNITS.map((unit) => ({ ...unit, ...demand, maxTenths: unit.maxMW * 10 }));
  unwrap(await saveUnits(SYSTEM, { rows }));
  const span = { startsAt: startOfDay(firstDay), endsAt: startOfDay(addDays(today, 2)) };
  unwrap(await loadProgramme(SYSTEM, { rows: demandProgramme(span) }));
  unwrap(await placeUnits(SYSTEM, { rows: ZONE.units.map((code) => ({ code, zone: ZONE.zone, subjectCode: null })) }));
  unwrap(await saveZoneOwners(SYSTEM, { rows: [ZONE] }));
}

async function addTertiary(day: MarketDay): Promise<void> {
  const row = (unitCode: string, hour: number, energyTenths: number): TertiaryRow => {
    const periodStart = hourOf(day, hour);
    return {
      unitCode,
      periodStart,
      energyTenths,
      priceCents: dayAheadCents(periodStart) + Math.sign(energyTenths) * 1850,
    };
  };
  const rows = [row("ALFAHID", 8, 125), row("ALFACC", 14, -180), row("BETAHID", 20, 90), row("GAMCC1", 21, 240)];
  unwrap(await loadTertiary(SYSTEM, { rows }));
}

async function readingsOf(day: MarketDay): Promise<ReadingRow[]> {
  const input = await loadDayInput(db(), day);
  const periods = await Promise.all(periodsOfDay(day).map((periodStart) => input.period(periodStart)));
  return periods.flatMap(({ periodStart, units }) =>
    units.map((unit) => {
      // The unit that was called at short notice did not get there in time.
      const net = netTenths(unit) - (unit.shortNotice?.exceptionalTenths.up ?? 0) / 2;
      const energyThousandths = meteredThousandths(unit.code, periodStart, { ...unit, netTenths: net });
      return { unitCode: unit.code, periodStart, energyThousandths };
    }),
  );
}

/** Loads a day's readings, but for one unit's from a given hour on. */
async function meter(day: MarketDay, late?: { unitCode: string; fromHour: number }): Promise<void> {
  const rows = (await readingsOf(day)).filter(
    (row) => row.unitCode !== late?.unitCode || row.periodStart < hourOf(day, late.fromHour),
  );
  unwrap(await loadReadings(SYSTEM, { rows }));
}

async function run(kind: RunKind, day: MarketDay, reason?: string): Promise<void> {
  const drain = async (): Promise<void> => {
    while (await runNextJob(settlementJob));
  };
  await drain();
  unwrap(await requestRuns(await demoActor(OPERATOR_EMAIL), { kind, from: day, reason }));
  await drain();
}

async function callAtShortNotice(periodStart: Instant): Promise<void> {
  const operator = await demoActor(OPERATOR_EMAIL);
  const details = "Caída brusca de la eólica tras la asignación, con la reserva terciaria agotada.";
  const call = { unitCode: "ALFABOM", direction: "up", energyTenths: 200, cause: "urgency" } as const;
  unwrap(await assignExceptional(operator, { ...call, periodStart, details, tertiaryInsufficient: true }));
  unwrap(await justifyExceptional(operator, { periodStart, justification: details }));
  unwrap(await recordRegulatorReport(operator, { periodStart, regulatorReference: "EJEMPLO-0001" }));
}

/** Three days ago is final and corrected, two days ago final, and yesterday provisional, ready for its final run. */
export const settlementStory: Story = ({ opensAt, now }) => {
  const today = dayOf(now);
  const [corrected, final, provisional] = [addDays(today, -3), addDays(today, -2), addDays(today, -1)];
  const steps = (at: Instant, ...plays: (() => Promise<void>)[]): Scene[] =>
    plays.map((play) => ({ at: Math.min(at, now), play }));
  return [
    ...steps(opensAt, () => openBooks(corrected, today)),
    ...steps(hourOf(final, 3) - 12 * MINUTE_MS, () => callAtShortNotice(hourOf(final, 3))),
    ...steps(
      hourOf(final, 8),
      () => addTertiary(corrected),
      () => meter(corrected, { unitCode: "ALFAEOL", fromHour: 21 }),
      () => run("final", corrected),
    ),
    ...steps(
      hourOf(provisional, 8),
      () => meter(corrected),
      () => run("correction", corrected, "Llegan medidas que faltaban en la liquidación definitiva."),
      () => addTertiary(final),
      () => meter(final),
      () => run("final", final),
    ),
    ...steps(
      hourOf(today, 7),
      () => addTertiary(provisional),
      () => run("provisional", provisional),
      () => meter(provisional, { unitCode: "BETAEOL", fromHour: 22 }),
    ),
  ];
};
