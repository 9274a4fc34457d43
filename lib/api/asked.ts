import { eq } from "drizzle-orm";
import { z } from "zod";
import { db } from "@/db/client";
import { units } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { code, marketDay } from "@/lib/market/input";
import { type MarketDay, dayOf } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, reaches } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";

const m = defineMessages({
  unknown: ["La unidad {unit} no figura en el registro.", "Unit {unit} is not in the register."],
  rival: ["{unit} no es una unidad de su empresa.", "{unit} is not one of your company's units."],
});

export const { unitAndDateHelp } = defineMessages({
  unitAndDateHelp: [
    "Sin «unit», todas sus unidades. Sin «date», el día de mercado en curso.",
    "Without “unit”, all your units. Without “date”, today's market day.",
  ],
});

export const unitAndDate = z.object({ unit: code.optional(), date: marketDay.optional() });

/** The unit that a request names, or else all that the actor reaches. The register is public, so a rival's is a 403. */
export async function unitsAsked(actor: Actor, unit: string | undefined): Promise<string[]> {
  const found = await db()
    .select({ code: units.code, participantCode: units.participantCode })
    .from(units)
    .where(unit === undefined ? reachedBy(actor, units.participantCode) : eq(units.code, unit));
  if (unit !== undefined) {
    if (!found[0]) refuse(PORTAL_RULES.notFound, m.unknown, { unit }, ["unit"]);
    if (!reaches(actor, found[0].participantCode)) refuse(PORTAL_RULES.access, m.rival, { unit }, ["unit"]);
  }
  return found.map((each) => each.code);
}

export async function dayAsked(date: MarketDay | undefined): Promise<MarketDay> {
  return date ?? dayOf(await marketNow());
}
