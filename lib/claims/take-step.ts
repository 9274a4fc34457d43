import { and, eq } from "drizzle-orm";
import { only } from "@/db/helpers";
import { claims } from "@/db/schema/claims";
import { defineMessages } from "@/lib/i18n/text";
import {
  type ClaimState,
  type ClaimStep,
  awaitsAdmission,
  claimStateNames,
  isOpen,
  stateAfter,
} from "@/lib/market/claims";
import { refuse } from "@/lib/market/fault";
import { refuseAsMissing } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Work } from "@/lib/verbs/verb";
import type { Claim } from "./claim";
import { type NewEvent, recordEvent } from "./record-event";

const m = defineMessages({
  notAdmitted: [
    "Se presentó fuera de plazo: primero hay que decidir si se admite.",
    "It was filed out of time: first decide whether to admit it.",
  ],
  wrongState: ["No es posible en su estado actual: {state}.", "That is not possible in its present state: {state}."],
});

/** The claim, locked to the end of the transaction, if the actor reaches it. */
export async function lockClaim({ tx, actor }: Work, claimId: number): Promise<Claim> {
  const [claim] = await tx
    .select()
    .from(claims)
    .where(and(eq(claims.id, claimId), reachedBy(actor, claims.participantCode)))
    .for("update");
  return claim ?? refuseAsMissing();
}

export function refuseInState({ state }: Claim): never {
  return refuse("CLAIM-2", m.wrongState, { state: claimStateNames[state] });
}

export function requireStep(claim: Claim, step: ClaimStep): ClaimState {
  return stateAfter(claim, step) ?? (awaitsAdmission(claim) ? refuse("CLAIM-1", m.notAdmitted) : refuseInState(claim));
}

/** CLAIM-2: moves a locked claim on, and records it in the thread. The caller has authorised. */
export async function takeStep(
  work: Work,
  claim: Claim,
  event: NewEvent & { kind: ClaimStep },
  rerunVersion?: number,
): Promise<Claim> {
  const state = requireStep(claim, event.kind);
  const admittedAt = event.kind === "admit" ? work.now : undefined;
  const moved = only(
    await work.tx
      .update(claims)
      .set({ state, admittedAt, rerunVersion, closedAt: isOpen(state) ? null : work.now })
      .where(eq(claims.id, claim.id))
      .returning(),
  );
  await recordEvent(work, moved, event);
  return moved;
}
