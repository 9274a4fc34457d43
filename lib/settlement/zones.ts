import { and, count, desc, eq, inArray, isNotNull, ne, sum } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { fromNewRow, inSlices } from "@/db/helpers";
import { units } from "@/db/schema/register";
import { zoneOwners } from "@/db/schema/settlement";
import { auditChanges } from "@/lib/audit/record-changes";
import { groupBy, keyBy } from "@/lib/collections";
import { defineMessages, fill } from "@/lib/i18n/text";
import { code } from "@/lib/market/input";
import { saveUnits } from "@/lib/register/save-units";
import { type Actor, OPERATOR, authorise, refuseAsMissing } from "@/lib/verbs/actor";
import { compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { participantNamed } from "./known-participant";

const m = defineMessages({ what: ["titular de la zona {zone}, {code}", "owner of zone {zone}, {code}"] });

export interface Zone {
  zone: string;
  units: number;
  owner: string | null;
  /** Those who hold its units, the one with most power first. */
  holders: string[];
}

/** A zone exists for as long as a unit that is settled belongs to it. */
export async function listZones(actor: Actor): Promise<Zone[]> {
  authorise(actor, OPERATOR);
  const [holdings, owners] = await Promise.all([
    db()
      .select({ zone: units.zone, holder: units.participantCode, units: count() })
      .from(units)
      .where(and(isNotNull(units.zone), ne(units.kind, "other")))
      .groupBy(units.zone, units.participantCode)
      .orderBy(units.zone, desc(sum(units.maxTenths)), units.participantCode),
    db().select().from(zoneOwners),
  ]);
  const ownerOf = keyBy(owners, (row) => row.zone);
  return [...groupBy(holdings, (row) => row.zone ?? "")].map(([zone, rows]) => ({
    zone,
    units: rows.reduce((total, row) => total + row.units, 0),
    owner: ownerOf.get(zone)?.participantCode ?? null,
    holders: rows.map((row) => row.holder),
  }));
}

export const saveZoneOwners = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(z.object({ zone: code, participantCode: code })).max(1000) }),
  async run(work, { rows }): Promise<void> {
    for (const [index, row] of rows.entries()) {
      await participantNamed(work.tx, row.participantCode, ["rows", index, "participantCode"]);
    }
    const zones = rows.map((row) => row.zone);
    const stored = await work.tx.select().from(zoneOwners).where(inArray(zoneOwners.zone, zones));
    const found = compareRows(stored, rows, (row) => row.zone);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(zoneOwners)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: zoneOwners.zone, set: fromNewRow("participantCode") }),
    );
    await auditChanges(work, "settlement.zone", found, ({ zone, participantCode }) => ({
      subject: `zone:${zone}`,
      what: fill(m.what, { zone, code: participantCode }),
    }));
  },
});

/** A unit's regulation zone and settlement subject. They apply to every run from now on, of any day. */
export const placeUnits = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(z.object({ code, zone: code.nullable(), subjectCode: code.nullable() })).max(1000) }),
  async run(work, { rows }): Promise<void> {
    const placed = [];
    for (const row of rows) {
      const [unit] = await work.tx.select().from(units).where(eq(units.code, row.code)).for("no key update");
      placed.push({ ...(unit ?? refuseAsMissing()), ...row });
    }
    await saveUnits.within(work, { rows: placed });
  },
});
