import { and, eq, isNull, sum } from "drizzle-orm";
import { db } from "@/db/client";
import { statementLines, statements } from "@/db/schema/settlement";
import type { MarketDay } from "@/lib/market/periods";
import { type Summary, emptySummary, totalCents } from "@/lib/market/settlement/summary";
import { type Actor, OPERATOR, authorise } from "@/lib/verbs/actor";
import { type Run, runsOfDay } from "./runs";

export interface LedgerRow {
  /** `null` for the operator, who keeps the remainder of a period with no demand (SETTLE-6). */
  participantCode: string | null;
  summary: Summary;
  /** From the run before, for a correction. */
  differenceCents: number | null;
}

export interface Ledger {
  run: Run;
  rows: LedgerRow[];
}

async function summariesIn(run: Run): Promise<Map<string | null, Summary>> {
  const [stored, [kept]] = await Promise.all([
    db().select().from(statements).where(eq(statements.runId, run.id)).orderBy(statements.participantCode),
    db()
      .select({ cents: sum(statementLines.amountCents) })
      .from(statementLines)
      .where(and(eq(statementLines.runId, run.id), isNull(statementLines.participantCode))),
  ]);
  const summaries = new Map<string | null, Summary>(stored.map((row) => [row.participantCode, row.summary]));
  if (!kept || kept.cents === null) return summaries;
  const operator = emptySummary();
  operator.cents.remainder = Number(kept.cents);
  return summaries.set(null, operator);
}

/** Everyone's totals in the day's run in force, or in the one of that number. */
export async function readLedger(actor: Actor, day: MarketDay, number?: number | null): Promise<Ledger | null> {
  authorise(actor, OPERATOR);
  const runs = await runsOfDay(db(), day);
  const run = runs.find((each) => each.number === (number ?? runs.length));
  if (!run) return null;
  const corrected = run.kind === "correction" ? runs.find((each) => each.number === run.number - 1) : undefined;
  const [after, before] = await Promise.all([summariesIn(run), corrected && summariesIn(corrected)]);
  const rows = [...new Set([...after.keys(), ...(before?.keys() ?? [])])].map((participantCode) => {
    const summary = after.get(participantCode) ?? emptySummary();
    const was = before && totalCents(before.get(participantCode) ?? emptySummary());
    return { participantCode, summary, differenceCents: was === undefined ? null : totalCents(summary) - was };
  });
  return { run, rows };
}
