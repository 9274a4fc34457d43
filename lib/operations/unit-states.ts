import { type SQL, and, asc, eq, getTableColumns, inArray, isNull } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Executor } from "@/db/client";
import { overlapping, within } from "@/db/helpers";
import { enablements } from "@/db/schema/enablement";
import {
  deviations,
  exceptionalAssignments,
  programmes,
  securityLimits,
  unavailabilities,
} from "@/db/schema/operations";
import { installations } from "@/db/schema/register";
import { cellKey, groupBy, keyBy } from "@/lib/collections";
import { availableEnergy, tightestLimits } from "@/lib/market/availability";
import { type Instant, type Span, overlaps, spanOfPeriod } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { inOwnSense, isProvider } from "@/lib/market/terms";
import { type UnitState, enablementFor } from "@/lib/market/unit-state";
import type { Unit } from "@/lib/register/known-units";

/** `null` for a unit that is neither generation nor pumping. */
export type StateOf = (unit: Unit, periodStart: Instant) => UnitState | null;

const byUnit = <Row extends { unitCode: string }>(rows: Row[]): Map<string, Row[]> =>
  groupBy(rows, (row) => row.unitCode);

/** LIMIT-8: reads what is known now of these units over a span. The caller has authorised. */
export async function loadUnitStates(executor: Executor, unitCodes: string[] | "all", span: Span): Promise<StateOf> {
  const wanted = (column: PgColumn): SQL | undefined => (unitCodes === "all" ? undefined : inArray(column, unitCodes));
  const exceptional = exceptionalAssignments;
  const [granted, programmed, assigned, outages, limits, notified] = await Promise.all([
    executor
      .select()
      .from(enablements)
      .where(wanted(enablements.unitCode))
      .orderBy(asc(enablements.effectiveAt), asc(enablements.id))
      .then(byUnit),
    executor
      .select()
      .from(programmes)
      .where(and(wanted(programmes.unitCode), within(programmes.periodStart, span)))
      .then((rows) => keyBy(rows, cellKey)),
    executor
      .select()
      .from(exceptional)
      .where(and(wanted(exceptional.unitCode), within(exceptional.periodStart, span), isNull(exceptional.cancelledAt)))
      .then((rows) => groupBy(rows, cellKey)),
    executor
      .select({
        ...getTableColumns(unavailabilities),
        unitCode: installations.unitCode,
        installationMaxTenths: installations.maxTenths,
      })
      .from(unavailabilities)
      .innerJoin(installations, eq(installations.code, unavailabilities.installationCode))
      .where(
        and(wanted(installations.unitCode), overlapping(unavailabilities, span), isNull(unavailabilities.cancelledAt)),
      )
      .then(byUnit),
    executor
      .select()
      .from(securityLimits)
      .where(
        and(wanted(securityLimits.unitCode), overlapping(securityLimits, span), isNull(securityLimits.cancelledAt)),
      )
      .then(byUnit),
    executor
      .select()
      .from(deviations)
      .where(and(wanted(deviations.unitCode), overlapping(deviations, span), isNull(deviations.cancelledAt)))
      .then(byUnit),
  ]);

  return ({ code, kind, maxTenths, technicalMinimumTenths }, periodStart) => {
    if (!isProvider(kind)) return null;
    const key = cellKey({ unitCode: code, periodStart });
    const programme =
      (programmed.get(key)?.energyTenths ?? 0) + sum((assigned.get(key) ?? []).map((each) => each.signedTenths));
    const enablement = enablementFor(granted.get(code) ?? [], periodStart);
    const deviating = (notified.get(code) ?? []).filter((each) => overlaps(each, spanOfPeriod(periodStart)));
    return {
      kind,
      programmeTenths: inOwnSense(kind, programme),
      maxTenths,
      availableTenths: availableEnergy(maxTenths, outages.get(code) ?? [], periodStart),
      ...tightestLimits(limits.get(code) ?? [], periodStart),
      capacityTenths: enablement && { up: enablement.capacityUpTenths, down: enablement.capacityDownTenths },
      technicalMinimumTenths,
      deviationTenths: sum(deviating.map((each) => each.energyTenths)),
    };
  };
}

/** The units with an unavailability or a deviation that touches the span. The caller has authorised. */
export async function unitsWithReports(executor: Executor, span: Span): Promise<string[]> {
  const rows = await executor
    .select({ code: installations.unitCode })
    .from(unavailabilities)
    .innerJoin(installations, eq(installations.code, unavailabilities.installationCode))
    .where(overlapping(unavailabilities, span))
    .union(executor.select({ code: deviations.unitCode }).from(deviations).where(overlapping(deviations, span)));
  return rows.map((row) => row.code);
}
