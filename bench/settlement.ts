import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { db } from "@/db/client";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, addDays, spanOfDay, spanOfPeriod } from "@/lib/market/periods";
import { loadProgramme } from "@/lib/operations/load-programme";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import { currentResults } from "@/lib/results/current-results";
import { loadDayInput } from "@/lib/settlement/day-input";
import { loadReadings } from "@/lib/settlement/load-readings";
import { loadTertiary } from "@/lib/settlement/load-tertiary";
import { requestRuns } from "@/lib/settlement/request-runs";
import { placeUnits, saveZoneOwners } from "@/lib/settlement/zones";
import { SYSTEM } from "@/lib/verbs/actor";
import { startsOf } from "@/test/desvios";
import { clearPeriod } from "@/test/market";
import { seededRandom } from "@/test/random";
import { copyToEarlierDays } from "./support/earlier-days";
import { DAY, PERIODS, createLargeMarket } from "./support/large-market";
import { type Finding, elapsedMs, ms, ratio } from "./support/measure";
import { onStage } from "./support/stage";

// A real closing programme lists about 1,500 units, of which 247 take part in the market.
const [UNITS, OFFERING_UNITS, OTHER_SUBJECTS, ZONES] = [1500, 247, 400, 20];
const DAYS = Number(process.env.BENCH_DAYS ?? 31);
const FEW_DAYS = Math.ceil(DAYS / 4);
const COPIED = ["programmes", "day_ahead_prices", "results", "result_units", "meter_readings", "tertiary_energy"];

/** One day traded, cleared and metered through the verbs. Every unit deviates in every period. */
async function meterOneDay(): Promise<void> {
  const random = seededRandom(7);
  const market = await createLargeMarket(OFFERING_UNITS);
  const subjects = Array.from({ length: OTHER_SUBJECTS }, (_, index) => ({ code: `S${index}`, name: `S${index}` }));
  unwrap(await saveParticipants(SYSTEM, { rows: subjects }));
  const others = Array.from({ length: UNITS - OFFERING_UNITS }, (_, index) => ({
    code: `V${index}`,
    name: `V${index}`,
    participantCode: `S${index % OTHER_SUBJECTS}`,
    kind: index < OTHER_SUBJECTS ? "demand" : "generation",
    technology: "other",
    priority: "other",
    maxTenths: 4000,
  }));
  unwrap(await saveUnits(SYSTEM, { rows: others }));
  const zoned = market.units
    .slice(0, 200)
    .map(({ code }, index) => ({ code, zone: `Z${index % ZONES}`, subjectCode: null }));
  unwrap(await placeUnits(SYSTEM, { rows: zoned }));
  const owners = zoned.slice(0, ZONES).map(({ zone }, index) => ({ zone, participantCode: `P${index}` }));
  unwrap(await saveZoneOwners(SYSTEM, { rows: owners }));

  await market.offerAll(PERIODS, 2);
  for (const periodStart of PERIODS) {
    const programme = others.map(({ code: unitCode, kind }) => ({
      unitCode,
      periodStart,
      energyTenths: random.integer(100, 2000) * (kind === "demand" ? -1 : 1),
    }));
    unwrap(await loadProgramme(SYSTEM, { rows: programme }));
    await clearPeriod(periodStart);
    const tertiary = zoned
      .slice(0, 30)
      .map(({ code: unitCode }) => ({ unitCode, periodStart, energyTenths: 50, priceCents: 7000 }));
    unwrap(await loadTertiary(SYSTEM, { rows: tertiary }));
  }
  const input = await loadDayInput(db(), DAY);
  for (const periodStart of PERIODS) {
    const rows = (await input.period(periodStart)).units.map((unit) => ({
      unitCode: unit.code,
      periodStart,
      energyThousandths: (unit.programmeTenths + unit.marketTenths) * 100 + random.integer(-3000, 3000),
    }));
    unwrap(await loadReadings(SYSTEM, { rows }));
  }
}

/** From the request until the worker has published every day. */
function settle(from: string, days: number): Promise<number> {
  return elapsedMs(async () => {
    const queued = unwrap(await requestRuns(SYSTEM, { kind: "final", from, to: addDays(from, days - 1) }));
    assert.equal(queued.days.length, days);
    for (let left = [{}]; left.length > 0; await sleep(50)) {
      left = await db().$client`select stopped_by from settlement_requests`;
      assert(
        left.every((request) => request.stopped_by === null),
        "A run stopped",
      );
    }
  });
}

async function peakMemory(pid: number): Promise<Finding> {
  const what = "Peak memory of the worker";
  const status = await readFile(`/proc/${pid}/status`, "utf8").catch(() => null);
  if (status === null) return { what, figure: "measured only on Linux" };
  const megabytes = Math.round((Number(/VmHWM:\s*(\d+)/.exec(status)[1]) * 1024) / 1e6);
  return { what, figure: `${megabytes} MB`, target: "≤ 1,000 MB", met: megabytes <= 1000 };
}

export const run = (): Promise<Finding[]> =>
  onStage(async (stage) => {
    const database = await stage.database();
    await meterOneDay();
    await copyToEarlierDays(COPIED, FEW_DAYS + DAYS);
    await db().$client`analyze`;
    await db().$client`checkpoint`;
    const { endsAt } = spanOfDay(DAY);
    await setClock(endsAt);
    const worker = await stage.role("worker", database);

    await settle(DAY, 1);
    const few = await settle(addDays(DAY, -FEW_DAYS), FEW_DAYS);
    // A result falls due two seconds into the month's runs.
    const [period, dueAt] = [endsAt + HOUR_MS, endsAt + 30 * MINUTE_MS];
    await setClock(dueAt - 2000);
    const all = await settle(addDays(DAY, -FEW_DAYS - DAYS), DAYS);
    const [result] = await currentResults(db(), spanOfPeriod(period));

    const periods = await db().$client`
      select count(*)::int as lines, sum(amount_cents) = 0 as balanced from statement_lines group by period_start`;
    assert.equal(periods.length, (1 + FEW_DAYS + DAYS) * PERIODS.length);
    assert(
      periods.every((each) => each.balanced),
      "Every period must add up to zero",
    );
    const seconds = (time: number): string => `${(time / 1000).toFixed(2)} s`;
    return [
      { what: `${DAYS} days of ${UNITS} units, about ${periods[0].lines} lines a period`, figure: seconds(all) },
      ratio(`Time a day, ${DAYS} days / ${FEW_DAYS} days`, [all / DAYS, few / FEW_DAYS], { atMost: 1.25 }, seconds),
      await peakMemory(startsOf(worker, "worker")[0].pid),
      { what: "Delay of a result that falls due meanwhile", figure: ms(result.publishedAt - dueAt) },
    ];
  });
