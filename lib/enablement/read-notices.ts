import { and, asc, desc, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { type RowWindow, windowed } from "@/db/paging";
import { deficiencyNotices } from "@/db/schema/enablement";
import { participants } from "@/db/schema/register";
import { UNRESOLVED } from "@/lib/market/enablement/workflow";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, authorise, reachable } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { DeficiencyNotice } from "./notice";
import { offersAhead } from "./revoke-enablement";
import { type EnablementEvent, eventsOf } from "./timeline";
import { OWNER_OR_OPERATOR } from "./write-message";

export interface NoticeRow extends DeficiencyNotice {
  company: string;
}

export interface NoticeView extends NoticeRow {
  events: EnablementEvent[];
  /** The standing offers that a revocation would leave out. */
  offersAhead: number;
}

interface NoticeFilter {
  id?: number;
  unitCode?: string;
  unresolved?: boolean;
  window?: RowWindow;
}

/** The unresolved come first, by deadline; then the newest. */
export async function listNotices(actor: Actor, filter: NoticeFilter = {}): Promise<NoticeRow[]> {
  authorise(actor, OWNER_OR_OPERATOR);
  const notices = deficiencyNotices;
  const unresolved = inArray(notices.state, UNRESOLVED);
  const query = db()
    .select({ ...getTableColumns(notices), company: participants.name })
    .from(notices)
    .innerJoin(participants, eq(participants.code, notices.participantCode))
    .where(
      and(
        reachedBy(actor, notices.participantCode),
        filter.id === undefined ? undefined : eq(notices.id, filter.id),
        filter.unitCode === undefined ? undefined : eq(notices.unitCode, filter.unitCode),
        filter.unresolved ? unresolved : undefined,
      ),
    )
    .orderBy(asc(sql`case when ${unresolved} then ${notices.deadline} end`), desc(notices.id));
  return windowed(query.$dynamic(), filter.window);
}

export async function readNotice(actor: Actor, id: number): Promise<NoticeView> {
  const notice = reachable(actor, (await listNotices(actor, { id }))[0]);
  return {
    ...notice,
    events: await eventsOf(db(), { noticeId: id }),
    offersAhead: await offersAhead(db(), notice.unitCode, await marketNow()),
  };
}
