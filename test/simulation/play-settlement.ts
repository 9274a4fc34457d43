import { eq, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { jobs } from "@/db/schema/market";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { loadPrices } from "@/lib/operations/load-prices";
import { loadReadings } from "@/lib/settlement/load-readings";
import { requestRuns } from "@/lib/settlement/request-runs";
import { settlementJob } from "@/lib/settlement/settlement-job";
import { runNextJob } from "@/lib/worker/queue";
import { type World, crash, restart, unlessCutOff } from "./world";

const twoWorkers = () => Promise.all([1, 2].map(() => unlessCutOff(runNextJob(settlementJob))));

/** Gives each day its prices, its readings and a final run, which a crash interrupts and two workers pick up. */
export async function playSettlement({ random, operator, units }: World, days: string[]) {
  await setClock(spanOfDay(days.at(-1)).endsAt + HOUR_MS);
  const queued = eq(jobs.kind, settlementJob.kind);
  for (const day of days) {
    const periods = periodsOfDay(day);
    const prices = periods.map((periodStart) => ({ periodStart, priceCents: random.integer(-500, 9000) }));
    unwrap(await loadPrices(operator, { rows: prices }));
    const readings = periods.flatMap((periodStart) =>
      [...units, { code: "CIUDAD", kind: "demand" }].map(({ code, kind = "generation" }) => ({
        unitCode: code,
        periodStart,
        energyThousandths: random.integer(1, 200_000) * (kind === "generation" ? 1 : -1),
      })),
    );
    unwrap(await loadReadings(operator, { rows: readings }));
    unwrap(await requestRuns(operator, { kind: "final", from: day }));

    await Promise.all([twoWorkers(), crash(random.integer(0, 100))]);
    await restart();
    // A job that saw its own failure waits some seconds to be tried again; the simulation skips the wait.
    await db()
      .update(jobs)
      .set({ runAt: sql`now()` })
      .where(queued);
    await twoWorkers();
  }
}
