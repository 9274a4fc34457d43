import { eq } from "drizzle-orm";
import { z } from "zod";
import { results } from "@/db/schema/results";
import { periodStart } from "@/lib/market/input";
import { deadlinesIn, phaseAt } from "@/lib/market/schedule";
import { notify } from "@/lib/notifications/notify";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import type { ResultSummary } from "./current-results";
import { lockPeriods } from "./locks";
import { markMissed } from "./mark-missed";
import { publishResult } from "./publish-result";
import { firstResultNotices } from "./result-notices";
import { runPeriod } from "./run-period";

/** TIME-3 and TIME-4: gives a due period its first result, or marks it missed. `null` if it is not due or has one. */
export const closePeriod = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart }),
  async run({ tx, actor }, { periodStart: period }): Promise<ResultSummary | null> {
    await lockPeriods(tx, [period]);
    if ((await tx.$count(results, eq(results.periodStart, period))) > 0) return null;
    const deadlines = deadlinesIn(await parameterHistory(tx), period);
    const run = phaseAt(deadlines, await marketNow(tx)) === "due" ? await runPeriod(tx, period) : null;
    // The run itself takes time, and may have crossed the last-run time.
    const work = { tx, actor, now: await marketNow(tx) };
    if (!run || phaseAt(deadlines, work.now) === "over")
      return (await markMissed.within(work, { periods: [period] }))[0] ?? null;
    const result = await publishResult(work, run);
    await notify(work, firstResultNotices(result, run));
    return result;
  },
});
