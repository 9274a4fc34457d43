import { and, asc, inArray, isNull, ne } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { within } from "@/db/helpers";
import { exceptionalAssignments } from "@/db/schema/operations";
import { resultUnits, results } from "@/db/schema/results";
import { penaltyWaivers, tertiaryEnergy } from "@/db/schema/settlement";
import { keyBy } from "@/lib/collections";
import type { PeriodPrices } from "@/lib/market/exceptional";
import type { Instant, Span } from "@/lib/market/periods";
import { beyondNoticeTenths, isShortNotice, isShortNoticeResult } from "@/lib/market/settlement/notice";
import type { SettledUnit } from "@/lib/market/settlement/period";
import { directionOf } from "@/lib/market/terms";
import { currentAssignments } from "@/lib/results/current-results";

/** A unit's market, exceptional and tertiary energy in a period. */
export type Activation = Required<
  Pick<SettledUnit, "marketTenths" | "exceptionalTenths" | "tertiaryTenths" | "tertiaryPriceCents" | "shortNotice">
>;

export interface Activations {
  /** By period, then by unit. */
  byPeriod: Map<Instant, Map<string, Activation>>;
  marginalCents: Map<Instant, PeriodPrices["marginalCents"]>;
}

export function noActivation(): Activation {
  return {
    marketTenths: 0,
    exceptionalTenths: { up: 0, down: 0 },
    tertiaryTenths: 0,
    tertiaryPriceCents: null,
    shortNotice: { marketTenths: 0, exceptionalTenths: { up: 0, down: 0 }, waived: false },
  };
}

export function shortNoticeSize({ shortNotice }: Pick<SettledUnit, "shortNotice">): number {
  if (!shortNotice) return 0;
  return shortNotice.marketTenths + shortNotice.exceptionalTenths.up + shortNotice.exceptionalTenths.down;
}

/** What each unit had been assigned by the last version of a period that gave notice enough. */
async function noticedAssignments(
  executor: Executor,
  span: Span,
): Promise<(periodStart: Instant, unitCode: string) => number> {
  const versions = await executor
    .select({ id: results.id, periodStart: results.periodStart, publishedAt: results.publishedAt })
    .from(results)
    .where(within(results.periodStart, span))
    .orderBy(asc(results.version));
  const inTime = keyBy(
    versions.filter((version) => !isShortNoticeResult(version.periodStart, version.publishedAt)),
    (version) => version.periodStart,
  );
  const { resultId, unitCode, signedTenths } = resultUnits;
  const ids = [...inTime.values()].map((version) => version.id);
  const rows = await executor
    .select({ resultId, unitCode, signedTenths })
    .from(resultUnits)
    .where(and(inArray(resultId, ids), ne(signedTenths, 0)));
  const assigned = keyBy(rows, (row) => `${row.resultId} ${row.unitCode}`);
  return (periodStart, code) => assigned.get(`${inTime.get(periodStart)?.id} ${code}`)?.signedTenths ?? 0;
}

/** From the result versions in force. The caller has authorised. */
export async function loadActivations(executor: Executor, span: Span): Promise<Activations> {
  const exceptional = exceptionalAssignments;
  const [assignments, noticed, exceptions, tertiary, waivers] = await Promise.all([
    currentAssignments(executor, span),
    noticedAssignments(executor, span),
    executor
      .select()
      .from(exceptional)
      .where(and(within(exceptional.periodStart, span), isNull(exceptional.cancelledAt))),
    executor
      .select()
      .from(tertiaryEnergy)
      .where(and(within(tertiaryEnergy.periodStart, span), ne(tertiaryEnergy.energyTenths, 0))),
    executor.select().from(penaltyWaivers).where(within(penaltyWaivers.periodStart, span)),
  ]);

  const { byPeriod, marginalCents }: Activations = { byPeriod: new Map(), marginalCents: new Map() };
  const of = ({ periodStart, unitCode }: { periodStart: Instant; unitCode: string }): Activation => {
    const period = byPeriod.get(periodStart) ?? new Map<string, Activation>();
    const activation = period.get(unitCode) ?? noActivation();
    byPeriod.set(periodStart, period.set(unitCode, activation));
    return activation;
  };
  for (const row of assignments) {
    of(row).marketTenths = row.signedTenths;
    of(row).shortNotice.marketTenths = beyondNoticeTenths(row.signedTenths, noticed(row.periodStart, row.unitCode));
    marginalCents.set(row.periodStart, { up: null, down: null, [directionOf(row.signedTenths)]: row.priceCents });
  }
  for (const row of exceptions) {
    const [direction, size] = [directionOf(row.signedTenths), Math.abs(row.signedTenths)];
    of(row).exceptionalTenths[direction] += size;
    if (isShortNotice(row.periodStart, row.assignedAt)) of(row).shortNotice.exceptionalTenths[direction] += size;
  }
  for (const row of tertiary) {
    of(row).tertiaryTenths = row.energyTenths;
    of(row).tertiaryPriceCents = row.priceCents;
  }
  for (const row of waivers) of(row).shortNotice.waived = true;
  return { byPeriod, marginalCents };
}
