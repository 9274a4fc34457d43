import { eq, getTableColumns } from "drizzle-orm";
import { z } from "zod";
import { securityLimits } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { audit } from "@/lib/audit/record";
import { defineMessages, fill } from "@/lib/i18n/text";
import { rowId } from "@/lib/market/input";
import { notify } from "@/lib/notifications/notify";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { stillStanding } from "./reporting";
import { securityLimitSubject, securityLimitText } from "./save-security-limits";
import { type Effects, watchOffers } from "./watch-offers";

const m = defineMessages({ cancelled: ["Anulación: {what}.", "Cancelled: {what}."] });

export const cancelSecurityLimit = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId }),
  async run(work, { id }): Promise<Effects> {
    const [found] = await work.tx
      .select({ ...getTableColumns(securityLimits), participantCode: units.participantCode })
      .from(securityLimits)
      .innerJoin(units, eq(units.code, securityLimits.unitCode))
      .where(eq(securityLimits.id, id))
      .for("update", { of: securityLimits });
    const { participantCode, ...limit } = stillStanding(work.actor, found);
    const effects = await watchOffers(work, [limit.unitCode], () =>
      work.tx.update(securityLimits).set({ cancelledAt: work.now }).where(eq(securityLimits.id, id)),
    );
    const summary = fill(m.cancelled, { what: securityLimitText(limit) });
    await audit(work, { action: "security-limit.cancel", subject: securityLimitSubject(id), participantCode, summary });
    await notify(work, { to: { participantCode }, topic: "operations", text: summary, href: "/units" });
    return { effects };
  },
});
