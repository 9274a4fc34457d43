import { eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { securityLimits } from "@/db/schema/operations";
import { auditChanges } from "@/lib/audit/record-changes";
import { keyBy } from "@/lib/collections";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { because, code, instant, quantity, reason, rowId } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({
  backwards: ["El final debe ser posterior al inicio.", "The end must be after the start."],
  noBound: ["Indique un mínimo, un máximo o ambos.", "Give a minimum, a maximum or both."],
  crossed: ["El mínimo no puede superar al máximo.", "The minimum cannot be above the maximum."],
  what: ["límite de seguridad de {code}, del {from} al {to}", "security limit on {code}, from {from} to {to}"],
});

const bound = quantity(POWER).min(0).nullable().default(null);
const row = z
  .object({
    id: rowId.optional(),
    unitCode: code,
    startsAt: instant,
    endsAt: instant,
    minTenths: bound,
    maxTenths: bound,
    reason,
  })
  .refine((limit) => limit.startsAt < limit.endsAt, because("LIMIT-9", m.backwards, ["endsAt"]))
  .refine((limit) => (limit.minTenths ?? limit.maxTenths) !== null, because("LIMIT-9", m.noBound, ["maxTenths"]))
  .refine(
    (limit) => (limit.minTenths ?? 0) <= (limit.maxTenths ?? Infinity),
    because("LIMIT-9", m.crossed, ["minTenths"]),
  );
export type SecurityLimitRow = z.output<typeof row>;

const content = (limit: SecurityLimitRow): string =>
  [limit.startsAt, limit.endsAt, limit.minTenths, limit.maxTenths, limit.unitCode].join(" ");

/** LIMIT-9. A row with an `id` changes that limit; one without is new, unless the same limit already stands. */
export const saveSecurityLimits = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<SecurityLimitRow>> {
    const owners = new Map((await withUnits(work.tx, rows)).map(([, unit]) => [unit.code, unit.participantCode]));
    const stored = await work.tx.select().from(securityLimits).where(isNull(securityLimits.cancelledAt));
    const alike = keyBy(stored, content);
    const identified = rows.map((each) => ({ ...each, id: each.id ?? alike.get(content(each))?.id }));
    const found = compareRows<SecurityLimitRow>(stored, identified, (each) => each.id ?? content(each));
    for (const { before, after } of found.changes) {
      if (after.id === undefined) after.id = only(await work.tx.insert(securityLimits).values(after).returning()).id;
      else if (before) await work.tx.update(securityLimits).set(after).where(eq(securityLimits.id, after.id));
      else refuseAsMissing();
    }
    await auditChanges(work, "security-limit.save", found, (each) => ({
      subject: `security-limit:${each.id}`,
      participantCode: owners.get(each.unitCode),
      what: fill(m.what, { code: each.unitCode, from: formatDateTime(each.startsAt), to: formatDateTime(each.endsAt) }),
    }));
    return found;
  },
});
