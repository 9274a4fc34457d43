import { type SQL, and, count, inArray, ne, sql } from "drizzle-orm";
import { db } from "@/db/client";
import { type RowWindow, matching, windowed } from "@/db/paging";
import { resultUnits } from "@/db/schema/results";
import { namesArePublic } from "@/lib/market/disclosure";
import type { Instant } from "@/lib/market/periods";
import { type Assignment, type ResultSummary, currentAssignments, currentResults } from "@/lib/results/current-results";
import { type DayRange, spanOfRange } from "./range";

/* All of this is public (RESULT-2), and the same for every reader. */

export interface History {
  /** The version in force of each period, in time order. */
  results: ResultSummary[];
  /** Those whose detail by unit is public by now. */
  disclosed: ResultSummary[];
}

export async function readHistory(range: DayRange, now: Instant): Promise<History> {
  const results = await currentResults(db(), spanOfRange(range));
  return {
    results,
    disclosed: results.filter((result) => result.direction && namesArePublic(result.periodStart, now)),
  };
}

export interface UnitTotals {
  unitCode: string;
  participantCode: string;
  periods: number;
  upTenths: number;
  downTenths: number;
}

const { resultId, unitCode, participantCode, signedTenths } = resultUnits;
const total = (energy: SQL): SQL<number> => sql`sum(greatest(${energy}, 0))`.mapWith(Number);

/** What each unit was assigned in the disclosed periods, most energy first. */
export async function readUnitTotals(
  { disclosed }: History,
  { search, window }: { search?: string; window?: RowWindow } = {},
): Promise<UnitTotals[]> {
  const ids = disclosed.map((result) => result.id);
  const query = db()
    .select({
      unitCode,
      participantCode,
      periods: count(),
      upTenths: total(sql`${signedTenths}`),
      downTenths: total(sql`-${signedTenths}`),
    })
    .from(resultUnits)
    .where(and(inArray(resultId, ids), ne(signedTenths, 0), matching(search, unitCode, participantCode)))
    .groupBy(unitCode, participantCode)
    .orderBy(sql`sum(abs(${signedTenths})) desc`, unitCode, participantCode);
  return windowed(query.$dynamic(), window);
}

/** Each assignment of the disclosed periods, in time order. */
export async function readDisclosedAssignments(range: DayRange, now: Instant): Promise<Assignment[]> {
  const disclosed = new Set((await readHistory(range, now)).disclosed.map((result) => result.id));
  if (disclosed.size === 0) return [];
  return (await currentAssignments(db(), spanOfRange(range)))
    .filter((each) => disclosed.has(each.resultId))
    .sort((a, b) => a.periodStart - b.periodStart || a.unitCode.localeCompare(b.unitCode, "en"));
}
