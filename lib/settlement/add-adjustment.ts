import { z } from "zod";
import { only } from "@/db/helpers";
import { settlementAdjustments } from "@/db/schema/settlement";
import { audit, periodSubject } from "@/lib/audit/record";
import { formatDayPeriod, moneyText } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { because, code, periodStart, quantity, reason, rowId } from "@/lib/market/input";
import { dayOf } from "@/lib/market/periods";
import { MONEY } from "@/lib/market/quantities";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { participantNamed } from "./known-participant";
import { queueCorrection } from "./queue-runs";

const m = defineMessages({
  zero: ["Un ajuste no puede ser de cero.", "An adjustment cannot be zero."],
  added: ["Ajuste de {amount} a {code} en {period}.", "Adjustment of {amount} to {code} in {period}."],
});

/**
 * CLAIM-3: a positive amount is collected by the participant. The period's remainder bears it, so the period still adds
 * up to zero. It enters the day's final run, or a correction that is queued here.
 */
export const addAdjustment = defineVerb({
  access: OPERATOR,
  input: z.object({
    claimId: rowId.nullish(),
    participantCode: code,
    periodStart,
    amountCents: quantity(MONEY).refine((cents) => cents !== 0, because("CLAIM-3", m.zero)),
    reason,
  }),
  async run(work, input): Promise<{ id: number }> {
    const { code } = await participantNamed(work.tx, input.participantCode, ["participantCode"]);
    const added = await work.tx
      .insert(settlementAdjustments)
      .values({ ...input, addedAt: work.now })
      .returning({ id: settlementAdjustments.id });
    await audit(work, {
      action: "settlement.adjust",
      subject: periodSubject(input.periodStart),
      participantCode: code,
      summary: fill(m.added, {
        amount: moneyText(input.amountCents),
        code,
        period: formatDayPeriod(input.periodStart),
      }),
      details: input,
    });
    await queueCorrection(work, dayOf(input.periodStart));
    return only(added);
  },
});
