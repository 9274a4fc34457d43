import type { AuditView } from "@/lib/audit/read-audit";
import { withKeys } from "@/lib/collections";

/** New entries arrive on top, and one that was unfolded must stay the one unfolded. */
export function keyedEntries(entries: AuditView[]): [key: string, entry: AuditView][] {
  return withKeys(entries, ({ at, action, subject }) => `${at} ${action} ${subject}`);
}
