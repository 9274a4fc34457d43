import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { participants, units } from "@/db/schema/register";
import { auditChanges } from "@/lib/audit/record-changes";
import { defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, fault, refuse, refuseIfAny } from "@/lib/market/fault";
import { code, freeText, quantity } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
import { PRIORITIES, TECHNOLOGIES, UNIT_KINDS } from "@/lib/market/terms";
import { watchOffers } from "@/lib/operations/watch-offers";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({
  what: ["unidad {code}, {name}", "unit {code}, {name}"],
  noParticipants: [
    "El registro aún no tiene sujetos: cárguelos antes que las unidades.",
    "The register has no participants yet: load them before the units.",
  ],
  unknown: ["El sujeto {code} no figura en el registro.", "Participant {code} is not in the register."],
});

const row = z.object({
  code,
  participantCode: code,
  name: freeText(200).min(1),
  eic: code.nullish(),
  kind: z.enum(UNIT_KINDS),
  technology: z.enum(TECHNOLOGIES),
  priority: z.enum(PRIORITIES),
  maxTenths: quantity(POWER).min(0),
  technicalMinimumTenths: quantity(POWER).min(0).nullish(),
  zone: code.nullish(),
  subjectCode: code.nullish(),
});
export type UnitRow = z.output<typeof row>;

const EDITABLE = Object.keys(row.omit({ code: true }).shape) as (keyof UnitRow)[];

export const saveUnits = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<UnitRow>> {
    const known = new Set(
      (await work.tx.select({ code: participants.code }).from(participants)).map((each) => each.code),
    );
    if (known.size === 0 && rows.length > 0) refuse(PORTAL_RULES.input, m.noParticipants);
    refuseIfAny(
      rows.flatMap((each, index) =>
        (["participantCode", "subjectCode"] as const).flatMap((field) => {
          const named = each[field];
          return !named || known.has(named)
            ? []
            : fault(PORTAL_RULES.input, m.unknown, { code: named }, ["rows", index, field]);
        }),
      ),
    );
    const found = compareRows<UnitRow>(await work.tx.select().from(units), rows, (each) => each.code);
    const changed = found.changes.flatMap(({ before }) => before?.code ?? []);
    await watchOffers(work, changed, () =>
      inSlices(found.changes, (slice) =>
        work.tx
          .insert(units)
          .values(slice.map((change) => change.after))
          .onConflictDoUpdate({ target: units.code, set: fromNewRow(...EDITABLE) }),
      ),
    );
    await auditChanges(work, "register.unit", found, ({ code, name, participantCode }) => ({
      subject: `unit:${code}`,
      participantCode,
      what: fill(m.what, { code, name }),
    }));
    return found;
  },
});
