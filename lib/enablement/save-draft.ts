import { eq } from "drizzle-orm";
import { z } from "zod";
import { applications } from "@/db/schema/enablement";
import { defineMessages } from "@/lib/i18n/text";
import { WITH_OWNER } from "@/lib/market/enablement/workflow";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { rowId } from "@/lib/market/input";
import { OWNER } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { type Application, lockApplication, refuseAsOvertaken } from "./application";
import { dossierInput, withEvidence } from "./dossier-input";
import { declaredFrom, ownUnit } from "./start-application";

const m = defineMessages({
  stale: [
    "El borrador se ha guardado desde otra ventana, o lo ha guardado otra persona, después de abrirlo usted.",
    "The draft was saved from another window, or by someone else, after you opened it.",
  ],
});

/** The revision that was on screen; `null` takes whichever is stored. */
export const draftInput = z.object({ id: rowId, revision: z.int().nullable() });

export async function lockDraft(work: Work, { id, revision }: z.output<typeof draftInput>): Promise<Application> {
  const application = await lockApplication(work, id);
  if (!WITH_OWNER.includes(application.state)) await refuseAsOvertaken(work, application);
  if (revision !== null && revision !== application.revision)
    refuse(PORTAL_RULES.conflict, m.stale, undefined, ["revision"]);
  return application;
}

/** Saved as it is typed, so it leaves no audit entry: each submission does. */
export const saveDraft = defineVerb({
  access: OWNER,
  input: draftInput.extend({ dossier: dossierInput }),
  async run(work, input): Promise<{ revision: number }> {
    const application = await lockDraft(work, input);
    const registered = await ownUnit(work, application.unitCode);
    const unit = registered ? declaredFrom(registered) : { ...input.dossier.unit, code: application.unitCode };
    const dossier = await withEvidence(work, { ...input.dossier, unit }, application.participantCode);
    const revision = application.revision + 1;
    await work.tx.update(applications).set({ dossier, revision }).where(eq(applications.id, application.id));
    return { revision };
  },
});
