import { type SQL, and, desc, eq, inArray, sql } from "drizzle-orm";
import { z } from "zod";
import { type Executor, db } from "@/db/client";
import { within } from "@/db/helpers";
import { type RowWindow, matching, windowed } from "@/db/paging";
import { auditEntries } from "@/db/schema/audit";
import { freeText } from "@/lib/market/input";
import type { Span } from "@/lib/market/periods";
import { type Actor, OPERATOR, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { defineVerb } from "@/lib/verbs/verb";
import { type DescribedChange, describeChange } from "./describe-change";

export type AuditView = Omit<typeof auditEntries.$inferSelect, "details" | "id"> & DescribedChange;

async function readEntries(executor: Executor, condition: SQL | undefined, window?: RowWindow): Promise<AuditView[]> {
  const query = executor.select().from(auditEntries).where(condition).orderBy(desc(auditEntries.id));
  // The running number stays behind: it would tell a participant how much its rivals do.
  return (await windowed(query.$dynamic(), window)).map(({ id, details, ...entry }) => ({
    ...entry,
    ...describeChange(entry.action, details),
  }));
}

const HISTORY_LENGTH = 100;

/** The latest entries of some subjects, latest first. A participant gets those that concern it. */
export const readHistory = defineVerb({
  access: SIGNED_IN,
  input: z.object({ subjects: z.array(freeText(200)).max(50), action: freeText(100).optional() }),
  run: ({ tx, actor }, { subjects, action }): Promise<AuditView[]> =>
    readEntries(
      tx,
      and(
        inArray(auditEntries.subject, subjects),
        action === undefined ? undefined : eq(auditEntries.action, action),
        reachedBy(actor, auditEntries.participantCode),
      ),
      { offset: 0, limit: HISTORY_LENGTH },
    ),
});

export interface AuditFilter {
  /** Words of the summary in either language, the person, the participant, the action or the subject. */
  search?: string;
  span?: Span;
  /** Only what a person did, and not the worker or the command line. */
  byPeople?: boolean;
  window?: RowWindow;
}

export async function searchAudit(actor: Actor, { search, span, byPeople, window }: AuditFilter): Promise<AuditView[]> {
  authorise(actor, OPERATOR);
  const { summary, actorName, participantCode, action, subject, details, at, userId } = auditEntries;
  const condition = and(
    span && within(at, span),
    byPeople ? sql`${userId} is not null` : undefined,
    matching(
      search,
      sql`${summary}->>'es'`,
      sql`${summary}->>'en'`,
      actorName,
      participantCode,
      action,
      subject,
      sql`${details}->>'units'`,
      // A programme's entry holds its figures by unit.
      sql`case when ${action} = 'programme.load' then ${details}->>'after' end`,
    ),
  );
  return readEntries(db(), condition, window);
}
