import { and, eq, inArray, sum } from "drizzle-orm";
import { db } from "@/db/client";
import { statementLines } from "@/db/schema/settlement";
import { keyBy } from "@/lib/collections";
import type { Text } from "@/lib/i18n/text";
import { type Instant, type MarketDay, periodsOfDay } from "@/lib/market/periods";
import { partyOf } from "@/lib/market/settlement/period";
import type { Actor } from "@/lib/verbs/actor";
import { shortNoticeSize } from "./activations";
import { loadDayInput } from "./day-input";
import { changesSince, placementChangesSince } from "./later-changes";
import { type MissingData, noteMissing, nothingMissing } from "./missing-data";
import { listRunRequests } from "./read-settlement-month";
import { type Run, runsOfDay } from "./runs";
import type { RunRequest } from "./settle-day";

export interface ShortNoticeEnergy {
  periodStart: Instant;
  unitCode: string;
  party: string;
  energyTenths: number;
  waived: boolean;
}

export interface SettlementDay {
  /** Oldest first. */
  runs: Run[];
  requests: RunRequest[];
  /** Since the run in force. */
  changes: Text[];
  missing: MissingData;
  /** Each with the penalty that its party bears in the run in force; `null` before the final run. */
  shortNotice: (ShortNoticeEnergy & { penaltyCents: number | null })[];
}

async function withPenalties(
  energies: ShortNoticeEnergy[],
  run: Run | undefined,
): Promise<SettlementDay["shortNotice"]> {
  if (!run || run.kind === "provisional") return energies.map((each) => ({ ...each, penaltyCents: null }));
  const { runId, concept, periodStart, party, amountCents } = statementLines;
  const periods = [...new Set(energies.map((each) => each.periodStart))];
  const penalties = await db()
    .select({ periodStart, party, cents: sum(amountCents).mapWith(Number) })
    .from(statementLines)
    .where(and(eq(runId, run.id), inArray(periodStart, periods), eq(concept, "non-compliance")))
    .groupBy(periodStart, party);
  const keyOf = (row: { periodStart: Instant; party: string }): string => `${row.periodStart} ${row.party}`;
  const known = keyBy(penalties, keyOf);
  return energies.map((each) => ({ ...each, penaltyCents: known.get(keyOf(each))?.cents ?? 0 }));
}

/** What the operator needs to settle a day, found by reading it as a run would. */
export async function readSettlementDay(actor: Actor, day: MarketDay): Promise<SettlementDay> {
  // Before the runs, so that one published meanwhile is in one list or the other.
  const requests = await listRunRequests(actor, day, day);
  const [runs, input] = await Promise.all([runsOfDay(db(), day), loadDayInput(db(), day)]);
  const missing = nothingMissing();
  const energies: ShortNoticeEnergy[] = [];
  for (const periodStart of periodsOfDay(day)) {
    const period = await input.period(periodStart);
    noteMissing(missing, input, period);
    for (const unit of period.units) {
      const [energyTenths, waived] = [shortNoticeSize(unit), unit.shortNotice?.waived ?? false];
      if (energyTenths > 0)
        energies.push({ periodStart, unitCode: unit.code, party: partyOf(unit), energyTenths, waived });
    }
  }
  const inForce = runs.at(-1);
  const changes = inForce
    ? [...(await changesSince(db(), inForce)), ...(await placementChangesSince(db(), inForce))]
    : [];
  return { runs, requests, changes, missing, shortNotice: await withPenalties(energies, inForce) };
}
