import { insertRows } from "@/db/insert-rows";
import { auditEntries } from "@/db/schema/audit";
import type { Text } from "@/lib/i18n/text";
import { type Instant, toIso } from "@/lib/market/periods";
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

/** Written in the transaction of the change, so that neither exists without the other. */
export async function audit({ tx, now, actor }: Work, entries: AuditEntry | AuditEntry[]): Promise<void> {
  const rows = [entries].flat().map((entry) => ({ ...entry, at: now, userId: actor.userId, actorName: actor.name }));
  await insertRows(tx, auditEntries, rows);
}
