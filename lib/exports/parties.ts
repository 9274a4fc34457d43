import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { participants } from "@/db/schema/register";
import type { Party } from "@/lib/formats/write-iec";
import { type Actor, reaches, refuseAsMissing } from "@/lib/verbs/actor";

/** The portal signs its documents with a code of its own, never with a real operator's EIC. */
export const PORTAL_PARTY: Party = { code: "DESVIOS", eic: null };

export async function partyOf(actor: Actor, participantCode: string): Promise<Party> {
  const [found] = await db().select().from(participants).where(eq(participants.code, participantCode));
  return found && reaches(actor, found.code) ? found : refuseAsMissing();
}
