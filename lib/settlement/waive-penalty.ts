import { z } from "zod";
import { penaltyWaivers } from "@/db/schema/settlement";
import { audit, periodSubject } from "@/lib/audit/record";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { code, periodStart, reason } from "@/lib/market/input";
import { dayOf, spanOfPeriod } from "@/lib/market/periods";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { loadActivations, shortNoticeSize } from "./activations";
import { queueCorrection } from "./queue-runs";

const m = defineMessages({
  hadNotice: [
    "{code} no tiene en ese periodo energía asignada con menos de 30 minutos de preaviso.",
    "{code} has no energy assigned with under 30 minutes’ notice in that period.",
  ],
  already: ["Esa penalización ya está condonada.", "That penalty is already waived."],
  waived: [
    "Condonada la penalización de {code} en {period}, por preaviso corto.",
    "The penalty of {code} in {period} is waived, for short notice.",
  ],
});

/** CLAIM-3: frees a unit's short-notice energy from SETTLE-4. Its imbalance is still settled. */
export const waivePenalty = defineVerb({
  access: OPERATOR,
  input: z.object({ unitCode: code, periodStart, reason }),
  async run(work, input): Promise<void> {
    const { unitCode: code, periodStart: period } = input;
    const found = (await loadActivations(work.tx, spanOfPeriod(period))).byPeriod.get(period)?.get(code);
    if (!found || shortNoticeSize(found) === 0) refuse("CLAIM-3", m.hadNotice, { code });
    const added = await work.tx.insert(penaltyWaivers).values(input).onConflictDoNothing().returning();
    if (added.length === 0) refuse("CLAIM-3", m.already);
    await audit(work, {
      action: "settlement.waive",
      subject: periodSubject(period),
      summary: fill(m.waived, { code, period: formatDayPeriod(period) }),
      details: input,
    });
    await queueCorrection(work, dayOf(period));
  },
});
