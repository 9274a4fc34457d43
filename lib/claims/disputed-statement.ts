import { eq } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { settlementRuns } from "@/db/schema/settlement";
import { formatDay, formatDayPeriod, moneyText } from "@/lib/i18n/format";
import { defineMessages, fill, inEachLocale, joinTexts } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import type { ParameterHistory } from "@/lib/market/parameters";
import { dayOf } from "@/lib/market/periods";
import { conceptNames, lineKey } from "@/lib/market/settlement/lines";
import type { StatementLine } from "@/lib/settlement/differences";
import { lineScope } from "@/lib/settlement/explain-line";
import { statementLinesOf } from "@/lib/settlement/read-statement";
import { type Run, statementClaimDeadline } from "@/lib/settlement/runs";
import { type Actor, isOperator, reaches, refuseAsMissing } from "@/lib/verbs/actor";
import type { Claim } from "./claim";
import type { Publication, Target } from "./claim-target";

const m = defineMessages({
  noRun: [
    "Esa liquidación no existe, o no incluye {period}.",
    "That statement does not exist, or does not cover {period}.",
  ],
  noLine: ["Su liquidación no tiene esa línea en {period}.", "Your statement has no such line in {period}."],
  statement: ["Liquidación n.º {number} del {day}.", "Statement no. {number} of {day}."],
});

async function findRun(executor: Executor, runId: number): Promise<Run | undefined> {
  return (await executor.select().from(settlementRuns).where(eq(settlementRuns.id, runId)))[0];
}

export function isDisputedLine(
  line: StatementLine,
  { concept, unitCode, lineKey: key }: Pick<Target, "concept" | "unitCode" | "lineKey">,
): boolean {
  if (key) return lineKey(line) === key;
  return line.working.concept === concept && (!unitCode || line.unitCode === unitCode);
}

export async function disputedStatement(
  executor: Executor,
  actor: Actor,
  target: Target & { runId: number },
  history: ParameterHistory,
): Promise<Publication> {
  const { runId, periodStart, concept } = target;
  const period = formatDayPeriod(periodStart);
  const run = await findRun(executor, runId);
  if (run?.day !== dayOf(periodStart)) refuse("CLAIM-1", m.noRun, { period }, ["runId"]);
  // An anomaly is about the run as a whole, not about anyone's statement.
  const participantCode = isOperator(actor) ? null : actor.participantCode;
  const own = participantCode === null ? [] : await statementLinesOf(executor, { runId, participantCode, periodStart });
  const lines = own.filter((line) => isDisputedLine(line, target));
  if (participantCode !== null && concept && lines.length === 0) refuse("CLAIM-1", m.noLine, { period }, ["concept"]);
  const said = lines.map((line) =>
    inEachLocale(
      (locale) =>
        `${[conceptNames[line.working.concept][locale], lineScope(line)?.[locale]].filter(Boolean).join(", ")}: ${moneyText(line.amountCents)[locale]}.`,
    ),
  );
  return {
    kind: "statement",
    place: { runId, concept, lineKey: lines.length > 0 ? target.lineKey : null },
    windowEndsAt: statementClaimDeadline(history, run),
    showsUnit: lines.length > 0,
    ground: concept === "non-compliance" || concept === "imbalance" ? "metering" : "amount",
    facts: joinTexts([fill(m.statement, { number: run.number, day: formatDay(run.day) }), ...said]),
  };
}

/** The run that a claim disputes, with the claimant's lines in that period. */
export async function readDisputedStatement(
  actor: Actor,
  claim: Claim,
): Promise<{ run: Run; lines: StatementLine[] } | null> {
  const { runId, participantCode, periodStart } = claim;
  if (!(participantCode === null ? isOperator(actor) : reaches(actor, participantCode))) refuseAsMissing();
  const run = runId === null ? undefined : await findRun(db(), runId);
  if (!run) return null;
  return {
    run,
    lines:
      participantCode === null ? [] : await statementLinesOf(db(), { runId: run.id, participantCode, periodStart }),
  };
}
