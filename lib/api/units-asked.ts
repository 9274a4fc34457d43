import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { units } from "@/db/schema/register";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import type { Unit } from "@/lib/register/known-units";
import { type Actor, reaches } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";

const m = defineMessages({
  unknown: ["La unidad {code} no figura en el registro.", "Unit {code} is not in the register."],
  rival: ["{code} no es una unidad de su empresa.", "{code} is not one of your company's units."],
});

/** The unit that a request names, or else all that the actor reaches. The register is public, so a rival's is a 403. */
export async function unitsAsked(actor: Actor, code: string | undefined): Promise<Unit[]> {
  const asked = code === undefined ? reachedBy(actor, units.participantCode) : eq(units.code, code);
  const found = await db().select().from(units).where(asked).orderBy(units.code);
  if (code === undefined) return found;
  if (!found[0]) refuse(PORTAL_RULES.notFound, m.unknown, { code }, ["unit"]);
  if (!reaches(actor, found[0].participantCode)) refuse(PORTAL_RULES.access, m.rival, { code }, ["unit"]);
  return found;
}
