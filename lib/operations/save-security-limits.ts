import { eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { only } from "@/db/helpers";
import { securityLimits } from "@/db/schema/operations";
import { auditChanges } from "@/lib/audit/record-changes";
import { groupBy, keyBy } from "@/lib/collections";
import { formatDateTime } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { because, code, instant, quantity, reason, rowId } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
import { type Notice, notify } from "@/lib/notifications/notify";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { type Effects, watchOffers } from "./watch-offers";

const m = defineMessages({
  backwards: ["El final debe ser posterior al inicio.", "The end must be after the start."],
  noBound: ["Indique un mínimo, un máximo o ambos.", "Give a minimum, a maximum or both."],
  crossed: ["El mínimo no puede superar al máximo.", "The minimum cannot be above the maximum."],
  what: ["límite de seguridad de {code}, del {from} al {to}", "security limit on {code}, from {from} to {to}"],
  set: [
    "El operador ha fijado un {what}{more, plural, =0 {} other {, y # más}}.",
    "The operator has set a {what}{more, plural, =0 {} other {, and # more}}.",
  ],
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

export const securityLimitSubject = (id: number): string => `security-limit:${id}`;

export function securityLimitText({ unitCode, startsAt, endsAt }: SecurityLimitRow): Text {
  return fill(m.what, { code: unitCode, from: formatDateTime(startsAt), to: formatDateTime(endsAt) });
}

const content = (limit: SecurityLimitRow): string =>
  [limit.startsAt, limit.endsAt, limit.minTenths, limit.maxTenths, limit.unitCode].join(" ");

/** LIMIT-9. A row with an `id` changes that limit; one without is new, unless the same limit already stands. */
export const saveSecurityLimits = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<SecurityLimitRow> & Effects> {
    const owners = new Map((await withUnits(work.tx, rows)).map(([, unit]) => [unit.code, unit.participantCode]));
    const stored = await work.tx.select().from(securityLimits).where(isNull(securityLimits.cancelledAt));
    const alike = keyBy(stored, content);
    const identified = rows.map((each) => ({ ...each, id: each.id ?? alike.get(content(each))?.id }));
    const found = compareRows<SecurityLimitRow>(stored, identified, (each) => each.id ?? content(each));
    const effects = await watchOffers(work, [...owners.keys()], async () => {
      for (const { before, after } of found.changes) {
        if (after.id === undefined) after.id = only(await work.tx.insert(securityLimits).values(after).returning()).id;
        else if (before?.unitCode === after.unitCode)
          await work.tx.update(securityLimits).set(after).where(eq(securityLimits.id, after.id));
        else refuseAsMissing();
      }
    });
    await auditChanges(work, "security-limit.save", found, (each) => ({
      subject: securityLimitSubject(each.id ?? 0),
      participantCode: owners.get(each.unitCode),
      what: securityLimitText(each),
    }));
    const byOwner = groupBy(found.changes, ({ after }) => owners.get(after.unitCode) ?? "");
    await notify(
      work,
      [...byOwner].flatMap(([participantCode, [first, ...rest]]): Notice[] =>
        first
          ? [
              {
                to: { participantCode },
                topic: "operations",
                text: fill(m.set, { what: securityLimitText(first.after), more: rest.length }),
                href: "/units",
              },
            ]
          : [],
      ),
    );
    return { ...found, effects };
  },
});
