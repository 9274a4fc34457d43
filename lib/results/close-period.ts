import { eq } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { results } from "@/db/schema/results";
import { audit, periodSubject } from "@/lib/audit/record";
import { periodStart } from "@/lib/market/input";
import { type Parameters, parametersFor } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import { deadlinesOf, phaseAt } from "@/lib/market/schedule";
import { notify } from "@/lib/notifications/notify";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { type ResultSummary, summaryColumns } from "./current-results";
import { resultHeadline } from "./headline";
import { lockPeriods } from "./locks";
import { publishResult } from "./publish-result";
import { firstResultNotices, operatorAlerts } from "./result-notices";
import { runPeriod } from "./run-period";

async function markMissed(
  work: Work,
  period: Instant,
  { overshootHundredths, divisibleTies }: Parameters,
): Promise<ResultSummary> {
  const nothing = { requirementTenths: 0, assignedTenths: 0, uncoveredTenths: 0, curve: [] };
  const parameters = { overshootHundredths, divisibleTies };
  const result = only(
    await work.tx
      .insert(results)
      .values({
        periodStart: period,
        version: 1,
        status: "missed",
        late: false,
        publishedAt: work.now,
        parameters,
        ...nothing,
      })
      .returning(summaryColumns),
  );
  await audit(work, { action: "result.miss", subject: periodSubject(period), summary: resultHeadline(result) });
  await notify(work, operatorAlerts(result));
  return result;
}

/** TIME-3 and TIME-4: gives a due period its first result, or marks it missed. `null` if it is not due or has one. */
export const closePeriod = defineVerb({
  access: OPERATOR,
  input: z.object({ periodStart }),
  async run({ tx, actor }, { periodStart: period }): Promise<ResultSummary | null> {
    await lockPeriods(tx, [period]);
    if ((await tx.$count(results, eq(results.periodStart, period))) > 0) return null;
    const parameters = parametersFor(await parameterHistory(tx), period);
    const deadlines = deadlinesOf(period, parameters);
    const phase = phaseAt(deadlines, await marketNow(tx));
    if (phase !== "due" && phase !== "over") return null;

    const run = phase === "due" ? await runPeriod(tx, period) : null;
    // The run itself takes time, and may have crossed the last-run time.
    const work = { tx, actor, now: await marketNow(tx) };
    if (!run || phaseAt(deadlines, work.now) === "over") return markMissed(work, period, parameters);
    const result = await publishResult(work, run);
    await notify(work, firstResultNotices(result, run));
    return result;
  },
});
