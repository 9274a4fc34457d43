import { and, asc, desc, eq, getTableColumns, gt, inArray, isNull, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { type RowWindow, matching, windowed } from "@/db/paging";
import { users } from "@/db/schema/accounts";
import { applications } from "@/db/schema/enablement";
import { participants } from "@/db/schema/register";
import { APPLICATION_STATES, type ApplicationState, WITH_OPERATOR } from "@/lib/market/enablement/workflow";
import { type Actor, authorise, isOperator } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Application } from "./application";
import { OWNER_OR_OPERATOR } from "./write-message";

export interface ApplicationRow extends Omit<Application, "dossier" | "verdicts"> {
  unitName: string;
  company: string;
  assignee: string | null;
}

export interface ApplicationFilter {
  states?: ApplicationState[];
  /** `null` is those that nobody has. */
  assigneeId?: number | null;
  search?: string;
  window?: RowWindow;
}

/** Those that await the operator come first, the longest waiting on top; then the latest to move. */
export async function listApplications(actor: Actor, filter: ApplicationFilter = {}): Promise<ApplicationRow[]> {
  authorise(actor, OWNER_OR_OPERATOR);
  const { states, assigneeId, search, window } = filter;
  const { dossier, verdicts: _, ...columns } = getTableColumns(applications);
  const unitName = sql<string>`${dossier} #>> '{unit,name}'`;
  const query = db()
    .select({ ...columns, unitName, company: participants.name, assignee: users.name })
    .from(applications)
    .innerJoin(participants, eq(participants.code, applications.participantCode))
    .leftJoin(users, and(eq(users.id, applications.assigneeId), isNull(users.removedAt)))
    .where(
      and(
        reachedBy(actor, applications.participantCode),
        isOperator(actor) ? gt(applications.submission, 0) : undefined,
        states && inArray(applications.state, states),
        assigneeId === undefined ? undefined : assigneeId === null ? isNull(users.id) : eq(users.id, assigneeId),
        matching(search, applications.unitCode, unitName, participants.code, participants.name),
      ),
    )
    .orderBy(
      asc(sql`case when ${inArray(applications.state, WITH_OPERATOR)} then ${applications.submittedAt} end`),
      desc(applications.stateSince),
      desc(applications.id),
    );
  return windowed(query.$dynamic(), window);
}

/** The filter in the queue's address, which its download shares. */
export function filterIn({ state, assignee = "", q }: Record<string, string | undefined>): ApplicationFilter {
  return {
    states: state ? APPLICATION_STATES.filter((each) => each === state) : undefined,
    assigneeId: assignee === "none" ? null : /^\d{1,15}$/.test(assignee) ? Number(assignee) : undefined,
    search: q,
  };
}
