import { and, desc, eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { offers, receipts } from "@/db/schema/offers";
import type { UnitLimits } from "@/lib/market/limits";
import { type Instant, spanOfPeriod } from "@/lib/market/periods";
import { PROVIDER_KINDS } from "@/lib/market/terms";
import { limitsOf } from "@/lib/market/unit-state";
import type { Offer } from "@/lib/offers/standing-offers";
import { loadUnitStates } from "@/lib/operations/unit-states";
import type { Unit } from "@/lib/register/known-units";
import { listUnits } from "@/lib/register/list-register";
import type { ResultUnit } from "@/lib/results/current-results";
import { type VisibleResult, readResult } from "@/lib/results/read-result";
import type { Actor } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Claim } from "./claim";

export interface UnitEvidence {
  unit: Unit;
  /** Its entry in the disputed book: the limits as they were used. */
  part: ResultUnit | null;
  /** The last offer before the gate, even if it never reached the book. */
  offer: (Offer & { receivedAt: Instant }) | null;
  /** The same limits on today's data. */
  today: UnitLimits | null;
}

export interface Evidence {
  result: VisibleResult;
  /** The units that the viewer can look at instead. */
  units: Unit[];
  shown: UnitEvidence | null;
}

async function lastOffer(actor: Actor, unitCode: string, periodStart: Instant): Promise<UnitEvidence["offer"]> {
  const [offer] = await db()
    .select({ ...getTableColumns(offers), receivedAt: receipts.receivedAt })
    .from(offers)
    .innerJoin(receipts, eq(receipts.id, offers.receiptId))
    .where(
      and(
        eq(offers.unitCode, unitCode),
        eq(offers.periodStart, periodStart),
        reachedBy(actor, receipts.participantCode),
      ),
    )
    .orderBy(desc(offers.version))
    .limit(1);
  return offer ?? null;
}

/** Where a claim that names no unit is most likely to lie: in one of the claimant's that was cut. */
function likelyUnit(result: VisibleResult, claimant: string | null): string | undefined {
  const held = result.units.filter((part) => claimant === null || part.participantCode === claimant);
  return (held.find((part) => part.blocks.some((block) => block.limitedBy !== null)) ?? held[0])?.unitCode;
}

/** What the disputed result used for one unit: the one asked for, else the claim's own. */
export async function readEvidence(actor: Actor, claim: Claim, askedUnit?: string): Promise<Evidence | null> {
  const { periodStart } = claim;
  const [units, result] = await Promise.all([
    listUnits(actor, { kinds: PROVIDER_KINDS }),
    readResult(actor, periodStart, claim.resultVersion ?? undefined),
  ]);
  if (!result) return null;
  const wanted = askedUnit ?? claim.unitCode ?? likelyUnit(result, claim.participantCode);
  const unit =
    units.find(({ code }) => code === wanted) ??
    units.find(({ participantCode }) => participantCode === claim.participantCode) ??
    units[0];
  if (!unit) return { result, units, shown: null };

  const [offer, stateOf] = await Promise.all([
    lastOffer(actor, unit.code, periodStart),
    loadUnitStates(db(), [unit.code], spanOfPeriod(periodStart)),
  ]);
  const state = stateOf(unit, periodStart);
  const part = result.units.find(({ unitCode }) => unitCode === unit.code) ?? null;
  return { result, units, shown: { unit, part, offer, today: state && limitsOf(state, result.direction ?? "up") } };
}
