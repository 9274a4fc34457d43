import type { Executor } from "@/db/client";
import { insertRows } from "@/db/insert-rows";
import { auditEntries } from "@/db/schema/audit";
import type { Text } from "@/lib/i18n/text";
import { type Instant, toIso } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import type { Work } from "@/lib/verbs/verb";

export interface AuditEntry {
  action: string;
  subject: string;
  participantCode?: string | null;
  summary: Text;
  /** For an edit, `{ before, after }`. */
  details?: unknown;
}

export const periodSubject = (periodStart: Instant): string => `period:${toIso(periodStart)}`;

/** For a transaction that serves several people. */
export async function auditEach(tx: Executor, now: Instant, entries: (AuditEntry & { actor: Actor })[]): Promise<void> {
  const rows = entries.map(({ actor, ...entry }) => ({
    ...entry,
    at: now,
    userId: actor.userId,
    actorName: actor.name,
  }));
  await insertRows(tx, auditEntries, rows);
}

/** Written in the transaction of the change, so that neither exists without the other. */
export function audit({ tx, now, actor }: Work, entries: AuditEntry | AuditEntry[]): Promise<void> {
  return auditEach(
    tx,
    now,
    [entries].flat().map((entry) => ({ ...entry, actor })),
  );
}
