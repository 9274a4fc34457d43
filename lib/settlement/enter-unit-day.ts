import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import { meterReadings, tertiaryEnergy } from "@/db/schema/settlement";
import { defineMessages } from "@/lib/i18n/text";
import { Refusal, attempt, fault, refuseIfAny } from "@/lib/market/fault";
import { code, periodStart, quantity } from "@/lib/market/input";
import { ENERGY, METERED, PRICE } from "@/lib/market/quantities";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Verb, type Work, defineVerb } from "@/lib/verbs/verb";
import { auditLoaded } from "./audit-loaded";
import { loadReadings } from "./load-readings";
import { loadTertiary } from "./load-tertiary";

const m = defineMessages({
  noPrice: ["La energía terciaria necesita su precio.", "Tertiary energy needs its price."],
  noEnergy: ["Un precio necesita su energía.", "A price needs its energy."],
});

const figures = z.object({
  energyThousandths: quantity(METERED).nullable(),
  energyTenths: quantity(ENERGY).nullable(),
  priceCents: quantity(PRICE).nullable(),
});

/** `was` is what the form showed. A figure still equal to it is left alone, whatever has been loaded since. */
const row = figures.extend({ periodStart, was: figures.optional() });

function isTouched(each: z.output<typeof row>, ...fields: (keyof z.output<typeof figures>)[]): boolean {
  return fields.some((field) => each[field] !== each.was?.[field]);
}

/** Loads the rows that are not `null`, and reports faults at their places among them all. */
async function loadGiven<Row>(work: Work, load: Verb<{ rows: Row[] }, unknown>, rows: (Row | null)[]): Promise<void> {
  const places = rows.flatMap((each, index) => (each === null ? [] : index));
  const outcome = await attempt(() => load.within(work, { rows: rows.filter((each) => each !== null) }));
  if (outcome.ok) return;
  throw new Refusal(
    outcome.faults.map(({ path: [, index, ...rest], ...found }) => ({
      ...found,
      path: ["rows", places[Number(index)] ?? 0, ...rest],
    })),
  );
}

/** One unit's readings and tertiary energy, typed by hand. An empty cell removes what was stored. */
export const enterUnitDay = defineVerb({
  access: OPERATOR,
  input: z.object({ unitCode: code, rows: z.array(row).max(200) }),
  async run(work, { unitCode, rows }): Promise<void> {
    refuseIfAny(
      rows.flatMap(({ energyTenths, priceCents }, index) => {
        if ((energyTenths === null) === (priceCents === null)) return [];
        const [message, field] = priceCents === null ? [m.noPrice, "priceCents"] : [m.noEnergy, "energyTenths"];
        return fault("SETTLE-3", message, undefined, ["rows", index, field]);
      }),
    );
    const touched = {
      readings: rows.map((each) => isTouched(each, "energyThousandths")),
      tertiary: rows.map((each) => isTouched(each, "energyTenths", "priceCents")),
    };
    const readings = rows.map(({ periodStart, energyThousandths }, index) =>
      !touched.readings[index] || energyThousandths === null ? null : { unitCode, periodStart, energyThousandths },
    );
    const tertiary = rows.map(({ periodStart, energyTenths, priceCents }, index) =>
      !touched.tertiary[index] || energyTenths === null || priceCents === null
        ? null
        : { unitCode, periodStart, energyTenths, priceCents },
    );
    await loadGiven(work, loadReadings, readings);
    await loadGiven(work, loadTertiary, tertiary);

    for (const [what, table, given] of [
      ["readings", meterReadings, readings],
      ["tertiary", tertiaryEnergy, tertiary],
    ] as const) {
      const emptied = rows
        .filter((_, index) => touched[what][index] && given[index] === null)
        .map((each) => each.periodStart);
      const removed = await work.tx
        .delete(table)
        .where(and(eq(table.unitCode, unitCode), inArray(table.periodStart, emptied)))
        .returning();
      await auditLoaded(
        work,
        what,
        removed.map((before) => ({ before, after: null })),
      );
    }
  },
});
