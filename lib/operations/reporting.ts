import { audit } from "@/lib/audit/record";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { PORTAL_RULES, type Path, refuse } from "@/lib/market/fault";
import { because, freeText } from "@/lib/market/input";
import { type Span, overlaps, periodAt } from "@/lib/market/periods";
import { nextDeadline } from "@/lib/market/schedule";
import { isProvider } from "@/lib/market/terms";
import { notify } from "@/lib/notifications/notify";
import type { Unit } from "@/lib/register/known-units";
import { type Actor, reachable, reaches } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import { parameterHistory } from "./parameter-history";

/* What unavailabilities and deviations have in common (NEED-3). */

const m = defineMessages({
  backwards: ["El final debe ser posterior al inicio.", "The end must be after the start."],
  unknown: ["{code} no existe, o no pertenece a su empresa.", "{code} does not exist, or it is not your company's."],
  notProvider: [
    "{code} no es una unidad de generación ni de bombeo.",
    "{code} is neither a generation nor a pumping unit.",
  ],
  toldBy: ["Indique cómo lo comunicó el sujeto.", "Say how the participant told it."],
  cancelled: ["Ya se ha anulado.", "It has already been cancelled."],
  moved: [
    "No puede pasar a otra instalación o unidad: anule esta comunicación y haga otra.",
    "It cannot move to another installation or unit: cancel this report and make another.",
  ],
  report: ["Comunicación: {what}.", "Reported: {what}."],
  change: ["Cambio: {what}.", "Changed: {what}."],
  cancel: ["Anulación: {what}.", "Cancelled: {what}."],
});

export type ReportKind = "unavailability" | "deviation";

export const reportSubject = (kind: ReportKind, id: number): string => `${kind}:${id}`;

export const toldBy = freeText(500).nullish();
export const runsForward = (span: Span): boolean => span.startsAt < span.endsAt;
export const BACKWARDS = because("NEED-3", m.backwards, ["endsAt"]);

/** The unit behind the code at `path`. A rival's and a missing one are refused alike. */
export function reportingUnit(actor: Actor, unit: Unit | undefined, code: string, path: Path): Unit {
  if (!unit || !reaches(actor, unit.participantCode)) refuse(PORTAL_RULES.notFound, m.unknown, { code }, path);
  if (!isProvider(unit.kind)) refuse("NEED-3", m.notProvider, { code: unit.code }, path);
  return unit;
}

/** The operator notes how it was told; the participant's own report needs no such note. */
export function howTold(actor: Actor, unit: Unit, note: string | null | undefined): string | null {
  if (actor.participantCode === unit.participantCode) return null;
  return note || refuse("NEED-3", m.toldBy, undefined, ["toldBy"]);
}

/** The row, if the actor reaches it and it has not been cancelled. */
export function stillStanding<Row extends { participantCode: string; cancelledAt: number | null }>(
  actor: Actor,
  found: Row | undefined,
): Row {
  const row = reachable(actor, found);
  return row.cancelledAt === null ? row : refuse(PORTAL_RULES.conflict, m.cancelled);
}

export function refuseMove(path: Path): never {
  return refuse("NEED-3", m.moved, undefined, path);
}

interface ReportEvent {
  kind: ReportKind;
  event: "report" | "change" | "cancel";
  participantCode: string;
  what: Text;
  before: Span | null;
  after: Span & { id: number };
}

/** Audits it and tells the other side. It is urgent when it touches a period that is under way or past its gate. */
export async function recordReport(
  work: Work,
  { kind, event, participantCode, what, before, after }: ReportEvent,
): Promise<void> {
  const summary = fill(m[event], { what });
  await audit(work, {
    action: `${kind}.${event}`,
    subject: reportSubject(kind, after.id),
    participantCode,
    summary,
    details: { before, after },
  });
  const firstOpen = nextDeadline(await parameterHistory(work.tx), work.now, "gateAt").periodStart;
  const committed = { startsAt: periodAt(work.now), endsAt: firstOpen };
  await notify(work, {
    to: work.actor.participantCode === participantCode ? "operators" : { participantCode },
    topic: "operations",
    urgent: overlaps(after, committed) || overlaps(before ?? after, committed),
    text: summary,
    href: "/outages",
  });
}
