import { z } from "zod";
import { formatDayPeriod, moneyText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { freeText, quantity, reason, rowId } from "@/lib/market/input";
import { MONEY } from "@/lib/market/quantities";
import { notify } from "@/lib/notifications/notify";
import { addAdjustment } from "@/lib/settlement/add-adjustment";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import type { Claim } from "./claim";
import { recordEvent } from "./record-event";
import { fingerprint, rerunPeriod } from "./rerun-period";
import { lockClaim, refuseInState, requireStep, takeStep } from "./take-step";

const m = defineMessages({
  rerun: ["Se ha publicado la versión {version} del resultado.", "Version {version} of the result is published."],
  adjusted: [
    "Ajuste de {amount} en la liquidación de {period}.",
    "Adjustment of {amount} in the settlement of {period}.",
  ],
  whose: ["Indique el sujeto al que se aplica el ajuste.", "Say which participant the adjustment is for."],
  claimantOnly: [
    "El ajuste de una reclamación es para su reclamante. Para otro sujeto, abra una anomalía.",
    "A claim's adjustment is for its claimant. For another participant, open an anomaly.",
  ],
});

const adjustmentInput = z.object({
  claimId: rowId,
  reason,
  /** Positive when the participant collects. */
  amountCents: quantity(MONEY),
  /** For an anomaly, which has no claimant. */
  participantCode: freeText(64).nullish(),
});

async function adjust(work: Work, claim: Claim, input: z.output<typeof adjustmentInput>): Promise<Text> {
  const participantCode =
    input.participantCode || claim.participantCode || refuse("CLAIM-3", m.whose, undefined, ["participantCode"]);
  if (participantCode !== (claim.participantCode ?? participantCode))
    refuse("CLAIM-3", m.claimantOnly, undefined, ["participantCode"]);
  await addAdjustment.within(work, { ...input, participantCode, periodStart: claim.periodStart });
  const text = fill(m.adjusted, { amount: moneyText(input.amountCents), period: formatDayPeriod(claim.periodStart) });
  // A claimant hears of it through the claim.
  if (claim.participantCode === null)
    await notify(work, { to: { participantCode }, topic: "settlement", text, href: "/statements" });
  return text;
}

/**
 * CLAIM-2 and CLAIM-3. With a preview's `fingerprint` it also publishes that version, and with `amountCents` it adds an
 * adjustment. All of it happens, or none.
 */
export const upholdClaim = defineVerb({
  access: OPERATOR,
  input: adjustmentInput.extend({ amountCents: quantity(MONEY).nullish(), fingerprint: fingerprint.nullish() }),
  async run(work, { fingerprint, amountCents, ...input }): Promise<Claim> {
    const claim = await lockClaim(work, input.claimId);
    requireStep(claim, "uphold");
    const result = fingerprint
      ? await rerunPeriod.within(work, { periodStart: claim.periodStart, fingerprint, reason: input.reason })
      : undefined;
    const remedies = result ? [fill(m.rerun, { version: result.version })] : [];
    if (amountCents != null) remedies.push(await adjust(work, claim, { ...input, amountCents }));
    const remark = remedies.length > 0 ? joinTexts(remedies) : undefined;
    return takeStep(work, claim, { kind: "uphold", byOperator: true, text: input.reason, remark }, result?.version);
  },
});

/** A further adjustment on an upheld claim: the amount is often known only once the meters are read. */
export const adjustClaim = defineVerb({
  access: OPERATOR,
  input: adjustmentInput,
  async run(work, input): Promise<Claim> {
    const claim = await lockClaim(work, input.claimId);
    if (claim.state !== "upheld") refuseInState(claim);
    const remark = await adjust(work, claim, input);
    await recordEvent(work, claim, { kind: "adjust", byOperator: true, text: input.reason, remark });
    return claim;
  },
});
