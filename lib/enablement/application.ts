import { eq } from "drizzle-orm";
import { only } from "@/db/helpers";
import { type applicationSubmissions, applications } from "@/db/schema/enablement";
import { audit } from "@/lib/audit/record";
import { formatDateTime } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { type ApplicationState, applicationStateNames, canMove } from "@/lib/market/enablement/workflow";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { notify } from "@/lib/notifications/notify";
import { applicationHref, reviewHref } from "@/lib/routes";
import { isOperator, reachable } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import { applicationNumber } from "./numbers";
import { type EventContent, addEvent, eventsOf } from "./timeline";

export type Application = typeof applications.$inferSelect;
export type Submission = typeof applicationSubmissions.$inferSelect;

const m = defineMessages({
  about: ["Solicitud {number} de {unit}: {what}", "Application {number} for {unit}: {what}"],
  overtaken: [
    "No se ha hecho nada: {author} dejó la solicitud en «{state}» el {at}.",
    "Nothing was done: {author} left the application as “{state}” on {at}.",
  ],
});

/** Whoever comes second waits here, and then sees what the first did. */
export async function lockApplication({ tx, actor }: Work, id: number): Promise<Application> {
  const [row] = await tx.select().from(applications).where(eq(applications.id, id)).for("update");
  return reachable(actor, row);
}

/** Refuses a step that the application has moved beyond, and says who moved it. */
export async function refuseAsOvertaken({ tx }: Work, { id, state }: Application): Promise<never> {
  const events = await eventsOf(tx, { applicationId: id });
  const { author, at } = only(events.filter(({ kind }) => kind === state).slice(-1));
  refuse(PORTAL_RULES.conflict, m.overtaken, { author, state: applicationStateNames[state], at: formatDateTime(at) });
}

export function aboutApplication({ id, unitCode }: Pick<Application, "id" | "unitCode">, what: Text): Text {
  return fill(m.about, { number: applicationNumber(id), unit: unitCode, what });
}

export async function auditApplication(
  work: Work,
  application: Application,
  action: string,
  what: Text,
  details?: unknown,
): Promise<void> {
  await audit(work, {
    action: `application.${action}`,
    subject: `application:${application.id}`,
    participantCode: application.participantCode,
    summary: aboutApplication(application, what),
    details,
  });
}

/** The operator hears nothing of a draft that was never sent. */
export async function tellOtherSide(work: Work, application: Application, what: Text): Promise<void> {
  const { id, participantCode, submission } = application;
  const news = { topic: "enablement", text: aboutApplication(application, what) } as const;
  if (isOperator(work.actor))
    await notify(work, { ...news, to: { participantCode, role: "owner" }, href: applicationHref(id) });
  else if (submission > 0) await notify(work, { ...news, to: "operators", href: reviewHref(id) });
}

interface Move extends EventContent {
  what: Text;
  set?: Partial<Application>;
}

/** ENABLE-4: every change of state has an author, a place in the timeline and an audit entry. */
export async function moveApplication(
  work: Work,
  application: Application,
  state: ApplicationState,
  { what, set, ...content }: Move,
): Promise<Application> {
  if (!canMove(application.state, state)) await refuseAsOvertaken(work, application);
  const moved = only(
    await work.tx
      .update(applications)
      .set({ ...set, state, stateSince: work.now })
      .where(eq(applications.id, application.id))
      .returning(),
  );
  await addEvent(work, { applicationId: moved.id }, state, content);
  await auditApplication(work, moved, state, what, content.body ? { reason: content.body } : undefined);
  await tellOtherSide(work, moved, what);
  return moved;
}
