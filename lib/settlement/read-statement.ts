import { and, asc, eq, inArray, max, ne } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { within } from "@/db/helpers";
import { units } from "@/db/schema/register";
import { settlementAdjustments, settlementRuns, statementLines, statements, zoneOwners } from "@/db/schema/settlement";
import { keyBy } from "@/lib/collections";
import type { Instant, MarketDay } from "@/lib/market/periods";
import { type Summary, emptySummary, mergeSummaries, summarise } from "@/lib/market/settlement/summary";
import { parameterHistory } from "@/lib/operations/parameter-history";
import type { Participant } from "@/lib/register/list-register";
import { type Actor, SIGNED_IN, authorise, reaches, refuseAsMissing } from "@/lib/verbs/actor";
import { type Difference, type StatementLine, differencesBetween } from "./differences";
import { participantNamed } from "./known-participant";
import { type Month, boundsOf, monthOf, spanOfMonth } from "./months";
import { type Run, currentRuns, runsOfDay, statementClaimDeadline } from "./runs";

/** What a participant may know of a run. */
export type PublishedRun = Pick<Run, "id" | "day" | "number" | "kind" | "reason" | "publishedAt"> & {
  claimsCloseAt: Instant;
};

export type PendingAdjustment = typeof settlementAdjustments.$inferSelect;

export interface DailyStatement {
  participant: Participant;
  run: PublishedRun;
  /** Every run of the day, oldest first. */
  runs: PublishedRun[];
  lines: StatementLine[];
  summary: Summary;
  /** From the run before, for a correction. */
  differences: Difference[] | null;
  /** Zones of other owners in which the participant has units; their compliance and imbalance are not on it. */
  zonesOfOthers: string[];
}

export interface MonthlyStatement {
  participant: Participant;
  month: Month;
  /** The run in force of each settled day. */
  days: { run: PublishedRun; summary: Summary }[];
  summary: Summary;
  /** Granted for the month, and waiting for their day's final run or correction. */
  pendingAdjustments: PendingAdjustment[];
}

/** The actor's own company, unless the operator names one. */
async function whose(actor: Actor, participantCode: string | null | undefined): Promise<Participant> {
  authorise(actor, SIGNED_IN);
  const code = participantCode ?? actor.participantCode;
  return code !== null && reaches(actor, code) ? participantNamed(db(), code, ["participant"]) : refuseAsMissing();
}

async function published(runs: Run[]): Promise<PublishedRun[]> {
  const history = await parameterHistory();
  return runs.map(({ id, day, number, kind, reason, publishedAt }) => {
    const run = { id, day, number, kind, reason, publishedAt };
    return { ...run, claimsCloseAt: statementClaimDeadline(history, run) };
  });
}

/** A participant's lines in a run, or in one period of it. The caller has authorised. */
export function statementLinesOf(
  executor: Executor,
  { runId, participantCode, periodStart }: { runId: number; participantCode: string; periodStart?: Instant },
): Promise<StatementLine[]> {
  const { party, unitCode, energyThousandths, priceTenThousandths, amountCents, working } = statementLines;
  const figures = { party, unitCode, energyThousandths, priceTenThousandths, amountCents, working };
  return executor
    .select({ periodStart: statementLines.periodStart, ...figures })
    .from(statementLines)
    .where(
      and(
        eq(statementLines.runId, runId),
        eq(statementLines.participantCode, participantCode),
        periodStart === undefined ? undefined : eq(statementLines.periodStart, periodStart),
      ),
    )
    .orderBy(asc(statementLines.periodStart), asc(statementLines.position));
}

async function zonesOfOthers(participantCode: string): Promise<string[]> {
  const rows = await db()
    .selectDistinct({ zone: zoneOwners.zone })
    .from(units)
    .innerJoin(zoneOwners, eq(zoneOwners.zone, units.zone))
    .where(and(eq(units.participantCode, participantCode), ne(zoneOwners.participantCode, participantCode)))
    .orderBy(zoneOwners.zone);
  return rows.map((row) => row.zone);
}

/** The run in force, or the one of that `number`; `null` if the day has none such. */
export async function readDailyStatement(
  actor: Actor,
  query: { day: MarketDay; participantCode?: string | null; number?: number | null },
): Promise<DailyStatement | null> {
  const participant = await whose(actor, query.participantCode);
  const runs = await published(await runsOfDay(db(), query.day));
  const run = runs.find((each) => each.number === (query.number ?? runs.length));
  if (!run) return null;
  const linesIn = ({ id }: PublishedRun): Promise<StatementLine[]> =>
    statementLinesOf(db(), { runId: id, participantCode: participant.code });
  const corrected = run.kind === "correction" ? runs.find((each) => each.number === run.number - 1) : undefined;
  const [lines, before] = await Promise.all([linesIn(run), corrected && linesIn(corrected)]);
  const differences = before ? differencesBetween(before, lines) : null;
  return {
    participant,
    run,
    runs,
    lines,
    summary: summarise(lines),
    differences,
    zonesOfOthers: await zonesOfOthers(participant.code),
  };
}

async function pendingAdjustments(
  participantCode: string,
  month: Month,
  runIds: number[],
): Promise<PendingAdjustment[]> {
  const span = spanOfMonth(month);
  const granted = await db()
    .select()
    .from(settlementAdjustments)
    .where(
      and(eq(settlementAdjustments.participantCode, participantCode), within(settlementAdjustments.periodStart, span)),
    )
    .orderBy(asc(settlementAdjustments.id));
  if (granted.length === 0) return [];
  const lines = await db()
    .select({ working: statementLines.working })
    .from(statementLines)
    .where(
      and(
        inArray(statementLines.runId, runIds),
        eq(statementLines.participantCode, participantCode),
        eq(statementLines.concept, "adjustment"),
      ),
    );
  const settled = lines.map(({ working }) => working.concept === "adjustment" && working.adjustmentId);
  return granted.filter(({ id }) => !settled.includes(id));
}

export async function readMonthlyStatement(
  actor: Actor,
  { month, participantCode }: { month: Month; participantCode?: string | null },
): Promise<MonthlyStatement> {
  const participant = await whose(actor, participantCode);
  const { from, to } = boundsOf(month);
  const runs = await published(await currentRuns(db(), from, to));
  const runIds = runs.map((run) => run.id);
  const stored = await db()
    .select()
    .from(statements)
    .where(and(inArray(statements.runId, runIds), eq(statements.participantCode, participant.code)));
  const byRun = keyBy(stored, (each) => each.runId);
  const days = runs.map((run) => ({ run, summary: byRun.get(run.id)?.summary ?? emptySummary() }));
  return {
    participant,
    month,
    days,
    summary: mergeSummaries(days.map((day) => day.summary)),
    pendingAdjustments: await pendingAdjustments(participant.code, month, runIds),
  };
}

/** The month to open first: the latest with a run. */
export async function latestSettledMonth(actor: Actor): Promise<Month | null> {
  authorise(actor, SIGNED_IN);
  const [latest] = await db()
    .select({ day: max(settlementRuns.day) })
    .from(settlementRuns);
  return latest?.day ? monthOf(latest.day) : null;
}
