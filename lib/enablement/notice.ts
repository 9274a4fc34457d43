import { eq } from "drizzle-orm";
import { type EventKind, deficiencyNotices } from "@/db/schema/enablement";
import { audit } from "@/lib/audit/record";
import { formatDateTime } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { UNRESOLVED, noticeStateNames } from "@/lib/market/enablement/workflow";
import { PORTAL_RULES, refuse } from "@/lib/market/fault";
import { only } from "@/db/helpers";
import { notify } from "@/lib/notifications/notify";
import { noticeHref, operatorNoticeHref } from "@/lib/routes";
import { isOperator, reachable } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";
import { noticeNumber } from "./numbers";
import { type EventContent, addEvent, eventsOf } from "./timeline";

export type DeficiencyNotice = typeof deficiencyNotices.$inferSelect;

const m = defineMessages({
  about: ["Aviso de deficiencia {number} de {unit}: {what}", "Deficiency notice {number} for {unit}: {what}"],
  resolved: [
    "No se ha hecho nada: {author} dejó el aviso en «{state}» el {at}.",
    "Nothing was done: {author} left the notice as “{state}” on {at}.",
  ],
});

export function aboutNotice({ id, unitCode }: Pick<DeficiencyNotice, "id" | "unitCode">, what: Text): Text {
  return fill(m.about, { number: noticeNumber(id), unit: unitCode, what });
}

/** A resolved notice takes no further step; whoever tries is told who resolved it. */
export async function lockUnresolved({ tx, actor }: Work, id: number): Promise<DeficiencyNotice> {
  const [row] = await tx.select().from(deficiencyNotices).where(eq(deficiencyNotices.id, id)).for("update");
  const notice = reachable(actor, row);
  if (UNRESOLVED.includes(notice.state)) return notice;
  const { author, at } = only((await eventsOf(tx, { noticeId: id })).slice(-1));
  refuse(PORTAL_RULES.conflict, m.resolved, { author, state: noticeStateNames[notice.state], at: formatDateTime(at) });
}

interface NoticeStep extends EventContent {
  what: Text;
  set?: Partial<DeficiencyNotice>;
}

/** Records a step in the timeline and the audit log, and tells the other side. */
export async function stepNotice(
  work: Work,
  notice: DeficiencyNotice,
  kind: EventKind,
  { what, set, ...content }: NoticeStep,
): Promise<void> {
  const { id, participantCode } = notice;
  if (set) await work.tx.update(deficiencyNotices).set(set).where(eq(deficiencyNotices.id, id));
  await addEvent(work, { noticeId: id }, kind, content);
  const text = aboutNotice(notice, what);
  const details = { reason: content.body };
  await audit(work, { action: `notice.${kind}`, subject: `notice:${id}`, participantCode, summary: text, details });
  const reader = isOperator(work.actor)
    ? { to: { participantCode, role: "owner" as const }, href: noticeHref(id) }
    : { to: "operators" as const, href: operatorNoticeHref(id) };
  await notify(work, { ...reader, topic: "enablement", text, urgent: kind === "open" || kind === "revoked" });
}
