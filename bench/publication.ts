import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { isNotNull } from "drizzle-orm";
import { db } from "@/db/client";
import { settlementRequests } from "@/db/schema/settlement";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { MINUTE_MS, addDays, periodsOfDay, toIso } from "@/lib/market/periods";
import { loadPrices } from "@/lib/operations/load-prices";
import { loadProgramme } from "@/lib/operations/load-programme";
import { marketNow } from "@/lib/runtime/clock";
import { loadReadings } from "@/lib/settlement/load-readings";
import { queueRuns } from "@/lib/settlement/queue-runs";
import { SYSTEM } from "@/lib/verbs/actor";
import { transact } from "@/lib/verbs/verb";
import { DAY, type LargeMarket, PERIODS, createLargeMarket } from "./support/large-market";
import { offerRequests, startLoad } from "./support/load";
import { type Finding, elapsedMs, median, ratio } from "./support/measure";
import { onStage } from "./support/stage";

const ROUNDS = 3;
const RUN_UP_MS = 600;

/** From the results time, which the clock runs into by itself, until another connection can see the result. */
async function timeToPublish(periodStart: number): Promise<number> {
  const dueAt = periodStart - 30 * MINUTE_MS;
  await setClock(dueAt - RUN_UP_MS);
  await sleep(dueAt - (await marketNow()));
  for (;;) {
    const [found] = await db()
      .$client`select market_now() as now from results where period_start = ${toIso(periodStart)}`;
    if (found) return Number(found.now) - dueAt;
    await sleep(5);
  }
}

/** The driver alone: it reads the rows that the book is made from, and writes the result's rows to a twin table. */
async function timeBareCopy(periodStart: number): Promise<number> {
  const sql = db().$client;
  const period = toIso(periodStart);
  const stored =
    await sql`select * from result_units where result_id = (select id from results where period_start = ${period})`;
  assert(stored.length > 0);
  return elapsedMs(() =>
    sql.begin(async (tx) => {
      await Promise.all([
        tx`select * from offers where period_start = ${period}`,
        tx`select * from programmes where period_start = ${period}`,
        tx`select * from units`,
        tx`select * from enablements`,
      ]);
      await tx`insert into twin select * from json_populate_recordset(null::twin, ${JSON.stringify(stored)}::text::json)`;
    }),
  );
}

const YESTERDAY = addDays(DAY, -1);

/** Prices, programme and readings of the whole register for a day that is over, so that there is something to settle. */
async function loadYesterday({ units }: LargeMarket): Promise<void> {
  const periods = periodsOfDay(YESTERDAY);
  unwrap(await loadPrices(SYSTEM, { rows: periods.map((periodStart) => ({ periodStart, priceCents: 6000 })) }));
  const rows = periods.flatMap((periodStart) =>
    units.map(({ code }) => ({ unitCode: code, periodStart, energyThousandths: 1000 })),
  );
  unwrap(await loadProgramme(SYSTEM, { rows: rows.map((row) => ({ ...row, energyTenths: 12 })) }));
  unwrap(await loadReadings(SYSTEM, { rows }));
}

/** Returns once the worker is inside a run, with more waiting behind it. */
async function keepSettling(): Promise<void> {
  const waiting = await db().$count(settlementRequests);
  await transact(SYSTEM, (work) => queueRuns(work, Array(Math.max(1, 8 - waiting)).fill(YESTERDAY), "final", "bench"));
  while ((await db().$count(settlementRequests, isNotNull(settlementRequests.periodsDone))) === 0) await sleep(20);
}

export const run = (): Promise<Finding[]> =>
  onStage(async (stage) => {
    const database = await stage.database();
    const market = await createLargeMarket(3000);
    const periods = PERIODS.slice(0, 1 + 3 * ROUNDS);
    await market.offerAll(periods, 10);
    await db().$client`create table twin (like result_units including all)`;
    await db().$client`vacuum analyze`;
    const [web] = await Promise.all([stage.role("web", database), stage.role("worker", database)]);

    async function measure(what: string, rounds: number, before = async () => {}): Promise<Finding> {
      const [published, bare] = [[], []];
      for (const period of periods.splice(0, rounds)) {
        await before();
        published.push(await timeToPublish(period));
        bare.push(await timeBareCopy(period));
      }
      return ratio(`Publication / bare read and write, ${what}`, [median(published), median(bare)], { atMost: 3 });
    }

    await measure("to warm up", 1);
    const findings = [await measure("at rest", ROUNDS)];

    const rush = startLoad(web.url, offerRequests(market, periodsOfDay(addDays(DAY, 1))), 120);
    await sleep(3000);
    findings.push(await measure("during a rush", ROUNDS));
    const { non2xx, errors } = await rush.stop();
    assert.equal(non2xx + errors, 0, "errors in the rush");

    await loadYesterday(market);
    findings.push(await measure("during a settlement run", ROUNDS, keepSettling));
    assert.equal(await db().$count(settlementRequests, isNotNull(settlementRequests.stoppedBy)), 0, "runs stopped");
    return findings;
  });
