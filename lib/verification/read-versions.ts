import { type Difference, differencesBetween } from "@/lib/market/claims-differences";
import type { Instant } from "@/lib/market/periods";
import { type VisibleResult, readResult } from "@/lib/results/read-result";
import type { Actor } from "@/lib/verbs/actor";

export interface ResultVersion extends VisibleResult {
  /** Against the version before, for the units that the viewer may see by name. */
  differences: Difference[];
}

/** CLAIM-3: every version of a period's result, oldest first. Anyone may ask. */
export async function readVersions(actor: Actor, periodStart: Instant): Promise<ResultVersion[]> {
  const latest = await readResult(actor, periodStart);
  if (!latest) return [];
  const earlier = await Promise.all(
    Array.from({ length: latest.version - 1 }, (_, index) => readResult(actor, periodStart, index + 1)),
  );
  return [...earlier.filter((version) => version !== null), latest].map((version, index, all) => {
    const before = all[index - 1];
    return { ...version, differences: before ? differencesBetween(before, version) : [] };
  });
}
