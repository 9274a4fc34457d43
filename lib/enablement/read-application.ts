import { asc, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { only } from "@/db/helpers";
import { type StoredDossier, applicationSubmissions, applications } from "@/db/schema/enablement";
import { participants } from "@/db/schema/register";
import type { Setting } from "@/lib/market/enablement/dossier";
import { WITH_OWNER } from "@/lib/market/enablement/workflow";
import type { Instant } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, OPERATOR, authorise, isOperator, reachable, refuseAsMissing } from "@/lib/verbs/actor";
import type { Application, Submission } from "./application";
import { earliestEffect } from "./decide-application";
import { operatorStaff } from "./review-application";
import { lastApproved, loadSetting } from "./setting";
import { type Enablement, type Standing, enablementsOf, standingOf } from "./standing";
import { type EnablementEvent, eventsOf } from "./timeline";
import { OWNER_OR_OPERATOR } from "./write-message";

export interface ApplicationView {
  /** For the operator its dossier is the one last sent; for the owner its verdicts are only those of a decision. */
  application: Application;
  company: typeof participants.$inferSelect;
  submissions: Omit<Submission, "dossier">[];
  /** What changes are shown against: the submission before this dossier, or else the unit's last approved one. */
  earlier: { dossier: StoredDossier; approved: boolean } | null;
  events: EnablementEvent[];
  setting: Setting;
  standing: Standing;
  /** What this application granted. */
  enablement: Enablement | null;
  earliestEffect: Instant;
}

async function approvedBefore({ id, participantCode, unitCode }: Application): Promise<ApplicationView["earlier"]> {
  const approved = await lastApproved(db(), participantCode, unitCode, id);
  return approved ? { dossier: approved.dossier, approved: true } : null;
}

export async function readApplication(actor: Actor, id: number): Promise<ApplicationView> {
  authorise(actor, OWNER_OR_OPERATOR);
  const stored = reachable(actor, (await db().select().from(applications).where(eq(applications.id, id)))[0]);
  const operator = isOperator(actor);
  const sent = await db()
    .select()
    .from(applicationSubmissions)
    .where(eq(applicationSubmissions.applicationId, id))
    .orderBy(asc(applicationSubmissions.number));
  const dossier = operator ? (sent.at(-1) ?? refuseAsMissing()).dossier : stored.dossier;
  const before = sent.at(!operator && WITH_OWNER.includes(stored.state) ? -1 : -2);
  const now = await marketNow();
  const [company, events, setting, granted, earlier] = await Promise.all([
    db().select().from(participants).where(eq(participants.code, stored.participantCode)).then(only),
    eventsOf(db(), { applicationId: id }),
    loadSetting(db(), now, stored, dossier),
    enablementsOf(db(), stored.unitCode),
    before ? { dossier: before.dossier, approved: false } : approvedBefore(stored),
  ]);
  const decided = events.findLast(({ kind }) => kind === stored.state)?.verdicts;
  // A new code that a rival has since registered must not show that rival's enablement.
  const own = setting.unit || operator ? granted : [];
  return {
    application: { ...stored, dossier, verdicts: operator ? stored.verdicts : (decided ?? {}) },
    company,
    submissions: sent.map(({ dossier: _, ...receipt }) => receipt),
    earlier,
    events,
    // Being sent back for changes does not undo the request that the operator is looking at.
    setting: operator ? { ...setting, submitted: true } : setting,
    standing: standingOf(own, now),
    enablement: own.find((each) => each.id === stored.enablementId) ?? null,
    earliestEffect: earliestEffect(own, now),
  };
}

export function listStaff(actor: Actor): Promise<{ id: number; name: string }[]> {
  authorise(actor, OPERATOR);
  return operatorStaff(db());
}
