import { type Column, type SQL, and, inArray, isNull } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { within } from "@/db/helpers";
import { exceptionalAssignments, programmes } from "@/db/schema/operations";
import { units } from "@/db/schema/register";
import { cellKey, keyBy } from "@/lib/collections";
import type { Instant, Span } from "@/lib/market/periods";
import type { Unit } from "@/lib/register/known-units";
import { currentAssignments } from "@/lib/results/current-results";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";

/** One unit in one period. Energy is signed: delivered and up are positive. */
export interface OperatingRow {
  unit: Unit;
  unitCode: string;
  periodStart: Instant;
  /** As loaded; `null` where the unit has no figure, which counts as zero (LIMIT-8). */
  programmeTenths: number | null;
  exceptionalTenths: number;
  marketTenths: number;
  /** The P48: the three together (RESULT-1). */
  operatingTenths: number;
}

/** The operating programme of the units that the actor reaches, by unit and then period. A cell with nothing in it has no row. */
export async function operatingProgramme(
  actor: Actor,
  span: Span,
  unitCodes?: string[],
  executor: Executor = db(),
): Promise<OperatingRow[]> {
  authorise(actor, SIGNED_IN);
  const wanted = and(reachedBy(actor, units.participantCode), unitCodes && inArray(units.code, unitCodes));
  const ofWanted = (column: Column): SQL =>
    inArray(column, executor.select({ code: units.code }).from(units).where(wanted));
  const exceptional = exceptionalAssignments;
  const [reached, programmed, direct, assigned] = await Promise.all([
    executor.select().from(units).where(wanted),
    executor
      .select()
      .from(programmes)
      .where(and(ofWanted(programmes.unitCode), within(programmes.periodStart, span))),
    executor
      .select()
      .from(exceptional)
      .where(and(within(exceptional.periodStart, span), isNull(exceptional.cancelledAt))),
    currentAssignments(executor, span),
  ]);

  const known = keyBy(reached, (unit) => unit.code);
  const cells = new Map<string, OperatingRow>();
  const add = (
    { unitCode, periodStart }: Pick<OperatingRow, "unitCode" | "periodStart">,
    part: "programmeTenths" | "exceptionalTenths" | "marketTenths",
    tenths: number,
  ): void => {
    const unit = known.get(unitCode);
    if (!unit) return;
    const key = cellKey({ unitCode, periodStart });
    const cell = cells.get(key) ?? {
      unit,
      unitCode,
      periodStart,
      programmeTenths: null,
      exceptionalTenths: 0,
      marketTenths: 0,
      operatingTenths: 0,
    };
    cell[part] = (cell[part] ?? 0) + tenths;
    cell.operatingTenths += tenths;
    cells.set(key, cell);
  };
  for (const row of programmed) add(row, "programmeTenths", row.energyTenths);
  for (const row of direct) add(row, "exceptionalTenths", row.signedTenths);
  for (const row of assigned) add(row, "marketTenths", row.signedTenths);
  return [...cells.values()].sort((a, b) =>
    a.unitCode === b.unitCode ? a.periodStart - b.periodStart : a.unitCode < b.unitCode ? -1 : 1,
  );
}
