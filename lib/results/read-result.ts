import { and, desc, eq } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { resultUnits, results } from "@/db/schema/results";
import type { Book } from "@/lib/market/book";
import { namesArePublic } from "@/lib/market/disclosure";
import { anonymousBook } from "@/lib/market/merit-order";
import type { Instant } from "@/lib/market/periods";
import { marketNow } from "@/lib/runtime/clock";
import { type Actor, isOperator } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import type { Result, ResultUnit } from "./current-results";

export interface VisibleResult extends Result {
  latestVersion: number;
  /** The units that the viewer may see by name, in the book's order (RESULT-2). */
  units: ResultUnit[];
}

/** Without `version`, the one in force. The caller has authorised. */
export async function findResult(
  executor: Executor,
  periodStart: Instant,
  version?: number,
): Promise<Result | undefined> {
  const [found] = await executor
    .select()
    .from(results)
    .where(and(eq(results.periodStart, periodStart), version === undefined ? undefined : eq(results.version, version)))
    .orderBy(desc(results.version))
    .limit(1);
  return found;
}

const inBookOrder = (units: ResultUnit[]): ResultUnit[] => units.sort((a, b) => a.entry.arrival - b.entry.arrival);

/** Anyone may ask. A missed period has a row too, with that status. Without `version`, the one in force. */
export async function readResult(actor: Actor, periodStart: Instant, version?: number): Promise<VisibleResult | null> {
  const result = await findResult(db(), periodStart, version);
  if (!result) return null;
  const named = namesArePublic(periodStart, await marketNow())
    ? undefined
    : reachedBy(actor, resultUnits.participantCode);
  const [units, latestVersion] = await Promise.all([
    db()
      .select()
      .from(resultUnits)
      .where(and(eq(resultUnits.resultId, result.id), named)),
    db().$count(results, eq(results.periodStart, periodStart)),
  ]);
  // The terms of the requirement and the reason for a re-run can both name a unit.
  const hidden = isOperator(actor) ? {} : { need: null, rerunReason: null, rerunBy: null };
  return { ...result, ...hidden, latestVersion, units: inBookOrder(units) };
}

/** The whole stored book of a result, with each unit's outcome. The caller has authorised. */
export async function storedBook(executor: Executor, result: Result): Promise<{ book: Book; units: ResultUnit[] }> {
  const units = inBookOrder(await executor.select().from(resultUnits).where(eq(resultUnits.resultId, result.id)));
  const { periodStart, direction, requirementTenths, parameters } = result;
  return {
    book: {
      periodStart,
      direction: direction ?? "up",
      requirementTenths,
      parameters,
      units: units.map((unit) => unit.entry),
    },
    units,
  };
}

/** The published book: whole for the operator, anonymous for anyone else. */
export async function readBook(actor: Actor, periodStart: Instant, version?: number): Promise<Book | null> {
  const result = await findResult(db(), periodStart, version);
  if (!result || result.status === "missed") return null;
  const { book, units } = await storedBook(db(), result);
  return isOperator(actor)
    ? book
    : anonymousBook(
        book,
        units.map((unit) => unit.blocks),
      );
}
