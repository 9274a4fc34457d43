import { z } from "zod";
import { attachmentsInput } from "@/lib/attachments/attachment";
import { isOpen } from "@/lib/market/claims";
import { reason, rowId } from "@/lib/market/input";
import { OPERATOR, PARTICIPANT, SIGNED_IN, isOperator, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import type { Claim } from "./claim";
import { claimText } from "./file-claim";
import { recordEvent } from "./record-event";
import { lockClaim, refuseInState, takeStep } from "./take-step";

/** Tells the claimant that someone is looking at it. */
export const reviewClaim = defineVerb({
  access: OPERATOR,
  input: z.object({ claimId: rowId }),
  run: async (work, { claimId }) =>
    takeStep(work, await lockClaim(work, claimId), { kind: "review", byOperator: true, text: "" }),
});

/** The operator's steps that need words and no remedy: admitting a late claim, asking for more, and rejecting. */
export const handleClaim = defineVerb({
  access: OPERATOR,
  input: z.object({ claimId: rowId, step: z.enum(["admit", "ask", "reject"]), reason }),
  async run(work, input): Promise<Claim> {
    const event = { kind: input.step, byOperator: true, text: input.reason, urgent: input.step === "ask" };
    return takeStep(work, await lockClaim(work, input.claimId), event);
  },
});

export const withdrawClaim = defineVerb({
  access: PARTICIPANT,
  input: z.object({ claimId: rowId, reason: claimText.default("") }),
  async run(work, input): Promise<Claim> {
    const claim = await lockClaim(work, input.claimId);
    if (claim.participantCode !== work.actor.participantCode) refuseAsMissing();
    return takeStep(work, claim, { kind: "withdraw", byOperator: false, text: input.reason });
  },
});

/** A message in an open claim's thread. The claimant's answer to a question puts the claim back under review. */
export const writeToClaim = defineVerb({
  access: SIGNED_IN,
  input: z.object({ claimId: rowId, text: claimText.min(1), attachments: attachmentsInput }),
  async run(work, { claimId, ...message }): Promise<Claim> {
    const claim = await lockClaim(work, claimId);
    if (!isOpen(claim.state)) refuseInState(claim);
    const byOperator = isOperator(work.actor);
    if (!byOperator && claim.state === "awaiting-information")
      return takeStep(work, claim, { ...message, kind: "answer", byOperator });
    await recordEvent(work, claim, { ...message, kind: "message", byOperator });
    return claim;
  },
});
