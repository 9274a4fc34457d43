import { type SQL, and, asc, desc, eq, inArray, notInArray } from "drizzle-orm";
import { db } from "@/db/client";
import { claimEvents, claims } from "@/db/schema/claims";
import { settlementAdjustments } from "@/db/schema/settlement";
import { OPEN_STATES } from "@/lib/market/claims";
import type { Instant } from "@/lib/market/periods";
import { deadlinesIn } from "@/lib/market/schedule";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, SIGNED_IN, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Claim, ClaimEvent } from "./claim";

export interface ListedClaim extends Claim {
  /** The first instant at which its period can no longer be run again (CLAIM-3). */
  lastRunAt: Instant;
}

export interface ClaimThread extends ListedClaim {
  /** Oldest first. The first holds the grounds. */
  events: ClaimEvent[];
  adjustments: (typeof settlementAdjustments.$inferSelect)[];
}

export interface ClaimFilter {
  open?: boolean;
  periodStart?: Instant;
  limit?: number;
  offset?: number;
}

async function selectClaims(actor: Actor, where: SQL | undefined, filter: ClaimFilter = {}): Promise<ListedClaim[]> {
  authorise(actor, SIGNED_IN);
  const query = db()
    .select()
    .from(claims)
    .where(and(reachedBy(actor, claims.participantCode), where))
    .orderBy(desc(claims.id))
    .offset(filter.offset ?? 0);
  const [rows, history] = await Promise.all([filter.limit ? query.limit(filter.limit) : query, parameterHistory()]);
  return rows.map((claim) => ({ ...claim, lastRunAt: deadlinesIn(history, claim.periodStart).lastRunAt }));
}

/** A participant's own claims; for the operator all of them, and anomalies. Newest first. */
export async function listClaims(actor: Actor, filter: ClaimFilter = {}): Promise<ListedClaim[]> {
  const { open, periodStart } = filter;
  const where = and(
    open === undefined ? undefined : (open ? inArray : notInArray)(claims.state, [...OPEN_STATES]),
    periodStart === undefined ? undefined : eq(claims.periodStart, periodStart),
  );
  return selectClaims(actor, where, filter);
}

/** Open claims: first those that a re-run can still mend, by the time left; then the rest, longest waiting first. */
export async function claimQueue(actor: Actor): Promise<ListedClaim[]> {
  const [open, now] = await Promise.all([listClaims(actor, { open: true }), marketNow()]);
  const deadline = ({ lastRunAt }: ListedClaim): Instant => (lastRunAt > now ? lastRunAt : Number.MAX_SAFE_INTEGER);
  return open.sort((a, b) => deadline(a) - deadline(b) || a.id - b.id);
}

/** A rival's claim, an anomaly and a missing one are refused alike. */
export async function readClaim(actor: Actor, claimId: number): Promise<ClaimThread> {
  const [claim] = await selectClaims(actor, eq(claims.id, claimId));
  if (!claim) refuseAsMissing();
  const events = await db()
    .select()
    .from(claimEvents)
    .where(eq(claimEvents.claimId, claimId))
    .orderBy(asc(claimEvents.id));
  const adjustments = await db()
    .select()
    .from(settlementAdjustments)
    .where(and(eq(settlementAdjustments.claimId, claimId), reachedBy(actor, settlementAdjustments.participantCode)))
    .orderBy(asc(settlementAdjustments.id));
  return { ...claim, events, adjustments };
}
