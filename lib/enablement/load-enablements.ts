import { asc } from "drizzle-orm";
import { z } from "zod";
import { inSlices } from "@/db/helpers";
import { enablements } from "@/db/schema/enablement";
import { auditChanges } from "@/lib/audit/record-changes";
import { formatDateTime, powerText } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { fault, refuseIfAny } from "@/lib/market/fault";
import { code, instant, quantity } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
import { isProvider } from "@/lib/market/terms";
import { withUnits } from "@/lib/register/known-units";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({
  notProvider: [
    "{code} no es una unidad de generación ni de bombeo.",
    "{code} is neither a generation nor a pumping unit.",
  ],
  what: [
    "habilitación anterior al portal de {code}, {up} a subir y {down} a bajar, desde el {from}",
    "enablement of {code} granted before the portal, {up} up and {down} down, from {from}",
  ],
});

const capacity = quantity(POWER).min(0);
const row = z.object({
  unitCode: code,
  capacityUpTenths: capacity,
  capacityDownTenths: capacity,
  effectiveAt: instant,
});
export type EnablementRow = z.output<typeof row>;

/** ENABLE-4: enablements granted before the portal existed. */
export const loadEnablements = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<EnablementRow>> {
    refuseIfAny(
      (await withUnits(work.tx, rows)).flatMap(([, { code, kind }], index) =>
        isProvider(kind) ? [] : fault("ENABLE-1", m.notProvider, { code }, ["rows", index, "unitCode"]),
      ),
    );
    const { unitCode, capacityUpTenths, capacityDownTenths, effectiveAt, revokedAt } = enablements;
    // A correction keeps `revokedAt`, so that loading a file again never undoes a revocation.
    const stored = await work.tx
      .select({ unitCode, capacityUpTenths, capacityDownTenths, effectiveAt, revokedAt })
      .from(enablements)
      .orderBy(asc(enablements.id));
    const found = compareRows<EnablementRow>(stored, rows, (each) => `${each.effectiveAt} ${each.unitCode}`);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(enablements)
        .values(slice.map(({ after }) => ({ ...after, origin: "loaded" as const, grantedAt: work.now }))),
    );
    await auditChanges(work, "enablement.load", found, (each) => ({
      subject: `unit:${each.unitCode}`,
      what: fill(m.what, {
        code: each.unitCode,
        up: powerText(each.capacityUpTenths),
        down: powerText(each.capacityDownTenths),
        from: formatDateTime(each.effectiveAt),
      }),
    }));
    return found;
  },
});
