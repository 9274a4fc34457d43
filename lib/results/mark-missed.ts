import { z } from "zod";
import { inSlices } from "@/db/helpers";
import { results } from "@/db/schema/results";
import { audit, periodSubject } from "@/lib/audit/record";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { periodStart } from "@/lib/market/input";
import { parametersFor } from "@/lib/market/parameters";
import { deadlinesIn, phaseAt } from "@/lib/market/schedule";
import { notify } from "@/lib/notifications/notify";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { hourDeskHref } from "@/lib/routes";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { type ResultSummary, summaryColumns } from "./current-results";
import { resultHeadline } from "./headline";
import { lockPeriods } from "./locks";

const m = defineMessages({
  several: [
    "{count} periodos no se casaron a tiempo y quedan sin resultado: de {first} a {last}.",
    "{count} periods were not cleared in time and have no result: from {first} to {last}.",
  ],
});

const NOTHING = {
  version: 1,
  status: "missed" as const,
  late: false,
  requirementTenths: 0,
  assignedTenths: 0,
  uncoveredTenths: 0,
  curve: [],
};

/**
 * TIME-4: records those of the periods, given oldest first, that are past their last-run time with no result. All go in
 * one step with one alert, so that after a long outage the backlog does not hold up the period that can still be cleared.
 */
export const markMissed = defineVerb({
  access: OPERATOR,
  input: z.object({ periods: z.array(periodStart) }),
  async run(work, { periods }): Promise<ResultSummary[]> {
    const history = await parameterHistory(work.tx);
    const over = periods.filter((period) => phaseAt(deadlinesIn(history, period), work.now) === "over");
    // Another worker may be about to publish the first, just in time.
    await lockPeriods(work.tx, over.slice(0, 1));
    const rows = over.map((period) => {
      const { overshootHundredths, divisibleTies } = parametersFor(history, period);
      return {
        ...NOTHING,
        periodStart: period,
        publishedAt: work.now,
        parameters: { overshootHundredths, divisibleTies },
      };
    });
    const missed: ResultSummary[] = [];
    await inSlices(rows, async (slice) =>
      missed.push(...(await work.tx.insert(results).values(slice).onConflictDoNothing().returning(summaryColumns))),
    );

    const [first, last] = [missed[0], missed.at(-1)];
    if (!first || !last) return [];
    await audit(
      work,
      missed.map((result) => ({
        action: "result.miss",
        subject: periodSubject(result.periodStart),
        summary: resultHeadline(result),
      })),
    );
    const span = {
      count: missed.length,
      first: formatDayPeriod(first.periodStart),
      last: formatDayPeriod(last.periodStart),
    };
    const text = first === last ? resultHeadline(last) : fill(m.several, span);
    await notify(work, {
      to: "operators",
      topic: "operations",
      urgent: true,
      text,
      href: hourDeskHref(last.periodStart),
    });
    return missed;
  },
});
