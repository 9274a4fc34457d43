import { and, arrayContains, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import type { Executor } from "@/db/client";
import { users } from "@/db/schema/accounts";
import { applications } from "@/db/schema/enablement";
import { defineMessages, fill } from "@/lib/i18n/text";
import { REQUIREMENTS } from "@/lib/market/enablement/requirements";
import { OPEN_STATES, WITH_OPERATOR } from "@/lib/market/enablement/workflow";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { freeText, rowId } from "@/lib/market/input";
import { OPERATOR, refuseAsMissing } from "@/lib/verbs/actor";
import { type Work, defineVerb } from "@/lib/verbs/verb";
import { type Application, auditApplication, lockApplication, moveApplication, refuseAsOvertaken } from "./application";

const m = defineMessages({
  begun: ["el operador ha empezado a revisarla.", "the operator has begun to review it."],
  noted: ["valoraciones guardadas.", "verdicts saved."],
  assigned: ["asignada a {name}.", "assigned to {name}."],
  unassigned: ["queda sin asignar.", "no longer assigned."],
  notStaff: ["Esa persona no es del operador.", "That person is not on the operator's staff."],
});

/** `submission` is the one that was on screen, so that nobody decides on a dossier that they have not seen. */
export const reviewInput = z.object({
  id: rowId,
  submission: z.int().min(0),
  verdicts: z
    .partialRecord(z.enum(REQUIREMENTS), z.object({ met: z.boolean().nullable(), comment: freeText(2000).default("") }))
    .default({}),
});

/** The caller has authorised. */
export function operatorStaff(executor: Executor): Promise<{ id: number; name: string }[]> {
  return executor
    .select({ id: users.id, name: users.name })
    .from(users)
    .where(and(arrayContains(users.roles, ["operator"]), isNull(users.removedAt)))
    .orderBy(users.name);
}

async function noteReview(work: Work, application: Application, set: Partial<Application>): Promise<void> {
  if (application.state === "submitted" && set.assigneeId !== null)
    await moveApplication(work, application, "under-review", { what: m.begun, set });
  else await work.tx.update(applications).set(set).where(eq(applications.id, application.id));
}

/** Keeps the verdicts so far, for later or for a colleague. An application that nobody had becomes the reviewer's. */
export const saveVerdicts = defineVerb({
  access: OPERATOR,
  input: reviewInput,
  async run(work, { id, submission, verdicts }): Promise<void> {
    const application = await lockApplication(work, id);
    if (!WITH_OPERATOR.includes(application.state) || application.submission !== submission)
      await refuseAsOvertaken(work, application);
    await noteReview(work, application, {
      verdicts: { ...application.verdicts, ...verdicts },
      assigneeId: application.assigneeId ?? work.actor.userId ?? undefined,
    });
    await auditApplication(work, application, "verdicts", m.noted);
  },
});

export const assignApplication = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, assigneeId: rowId.nullable() }),
  async run(work, { id, assigneeId }): Promise<void> {
    const application = await lockApplication(work, id);
    if (application.submission === 0) refuseAsMissing();
    if (!OPEN_STATES.includes(application.state)) await refuseAsOvertaken(work, application);
    const assignee = (await operatorStaff(work.tx)).find((person) => person.id === assigneeId);
    if (assigneeId !== null && !assignee) refuse(PORTAL_RULES.input, m.notStaff, undefined, ["assigneeId"]);
    await noteReview(work, application, { assigneeId });
    await auditApplication(
      work,
      application,
      "assign",
      assignee ? fill(m.assigned, { name: assignee.name }) : m.unassigned,
    );
  },
});
