import { and, eq, inArray, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Executor } from "@/db/client";
import { deficiencyNotices, enablements } from "@/db/schema/enablement";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { UNRESOLVED, canRevoke } from "@/lib/market/enablement/workflow";
import { refuse } from "@/lib/market/fault";
import { reason, rowId } from "@/lib/market/input";
import type { Instant } from "@/lib/market/periods";
import { notify } from "@/lib/notifications/notify";
import { unclearedOffers } from "@/lib/offers/uncleared-offers";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { lockGrants } from "./grant";
import { aboutNotice, lockUnresolved, stepNotice } from "./notice";

const m = defineMessages({
  tooEarly: [
    "Solo se puede revocar una vez vencido el plazo, el {deadline}.",
    "It can be revoked only after the deadline, {deadline}.",
  ],
  revoked: [
    "habilitación revocada desde el {at}.{count, plural, =0 {} one { Su oferta vigente queda fuera de las próximas casaciones.} other { Sus # ofertas vigentes quedan fuera de las próximas casaciones.}} Lo ya asignado sigue siendo firme.",
    "enablement revoked from {at}.{count, plural, =0 {} one { Its standing offer is left out of clearings to come.} other { Its # standing offers are left out of clearings to come.}} What is already assigned remains firm.",
  ],
  moot: ["la habilitación se ha revocado por otro aviso.", "the enablement was revoked under another notice."],
});

/** How many standing offers a revocation would leave out: those with no result yet. The caller has authorised. */
export async function offersAhead(executor: Executor, unitCode: string, now: Instant): Promise<number> {
  return (await unclearedOffers(executor, [unitCode], now)).length;
}

/** ENABLE-5: ends every enablement of the unit, including one that is approved and not yet in effect. */
export const revokeEnablement = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, reason }),
  async run(work, { id, reason: body }): Promise<void> {
    const { tx, now } = work;
    await lockGrants(work);
    const notice = await lockUnresolved(work, id);
    const { unitCode, participantCode } = notice;
    if (!canRevoke(notice, now)) refuse("ENABLE-5", m.tooEarly, { deadline: formatDateTime(notice.deadline) });
    await tx
      .update(enablements)
      .set({ revokedAt: now })
      .where(and(eq(enablements.unitCode, unitCode), isNull(enablements.revokedAt)));
    const what = fill(m.revoked, { at: formatDateTime(now), count: await offersAhead(tx, unitCode, now) });
    await stepNotice(work, notice, "revoked", { what, body, set: { state: "revoked" } });
    const text = aboutNotice(notice, what);
    await notify(work, {
      to: { participantCode, role: "trader" },
      topic: "offers",
      urgent: true,
      text,
      href: "/offers",
    });

    // Left open, they could later be used against an enablement granted anew.
    const others = await tx
      .select()
      .from(deficiencyNotices)
      .where(and(eq(deficiencyNotices.unitCode, unitCode), inArray(deficiencyNotices.state, UNRESOLVED)))
      .for("update");
    for (const other of others)
      await stepNotice(work, other, "revoked", { what: m.moot, body, set: { state: "revoked" } });
  },
});
