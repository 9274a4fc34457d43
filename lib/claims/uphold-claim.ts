import { z } from "zod";
import { defineMessages, fill } from "@/lib/i18n/text";
import { reason, rowId } from "@/lib/market/input";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import type { Claim } from "./claim";
import { fingerprint, rerunPeriod } from "./rerun-period";
import { lockClaim, requireStep, takeStep } from "./take-step";

const m = defineMessages({
  rerun: ["Se ha publicado la versión {version} del resultado.", "Version {version} of the result is published."],
});

/** CLAIM-2 and CLAIM-3. With a preview's `fingerprint` it also publishes that version: both happen, or neither. */
export const upholdClaim = defineVerb({
  access: OPERATOR,
  input: z.object({ claimId: rowId, reason, fingerprint: fingerprint.nullish() }),
  async run(work, input): Promise<Claim> {
    const claim = await lockClaim(work, input.claimId);
    requireStep(claim, "uphold");
    const result = input.fingerprint
      ? await rerunPeriod.within(work, { ...input, fingerprint: input.fingerprint, periodStart: claim.periodStart })
      : undefined;
    const remark = result && fill(m.rerun, { version: result.version });
    return takeStep(work, claim, { kind: "uphold", byOperator: true, text: input.reason, remark }, result?.version);
  },
});
