import { asc, inArray } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { enablements } from "@/db/schema/enablement";
import { groupBy } from "@/lib/collections";
import type { Instant } from "@/lib/market/periods";
import { enablementFor } from "@/lib/market/unit-state";

export type Enablement = typeof enablements.$inferSelect;

export interface Standing {
  state: "enabled" | "scheduled" | "revoked" | "none";
  /** The one in force, or else the one that is coming or was revoked. */
  enablement: Enablement | null;
  /** When an approved update will replace the one in force. */
  changesAt?: Instant;
}

/** The enablements of each unit, in the order in which they take effect. The caller has authorised. */
export async function enablementsByUnit(executor: Executor, unitCodes: string[]): Promise<Map<string, Enablement[]>> {
  const rows = await executor
    .select()
    .from(enablements)
    .where(inArray(enablements.unitCode, unitCodes))
    .orderBy(asc(enablements.effectiveAt), asc(enablements.id));
  return groupBy(rows, (row) => row.unitCode);
}

export async function enablementsOf(executor: Executor, unitCode: string): Promise<Enablement[]> {
  return (await enablementsByUnit(executor, [unitCode])).get(unitCode) ?? [];
}

export function standingOf(granted: readonly Enablement[], now: Instant): Standing {
  const inForce = enablementFor(granted, now);
  if (inForce)
    return {
      state: "enabled",
      enablement: inForce,
      changesAt: granted.find((each) => each.effectiveAt > now && each.revokedAt === null)?.effectiveAt,
    };
  const last = granted.at(-1);
  if (!last) return { state: "none", enablement: null };
  return { state: last.revokedAt === null ? "scheduled" : "revoked", enablement: last };
}

export function holdsEnablement({ state }: Standing): boolean {
  return state === "enabled" || state === "scheduled";
}
