import { type SQL, and, asc, eq, getTableColumns, isNull } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Executor } from "@/db/client";
import { overlapping, within } from "@/db/helpers";
import { GIVEN_SPAN, inGiven, prepared } from "@/db/prepared";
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

const exceptional = exceptionalAssignments;

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- the rows' types come from the schema
function queriesOf(wanted: (unitCode: PgColumn) => SQL | undefined) {
  const inForce = (table: Record<"startsAt" | "endsAt" | "cancelledAt", PgColumn>): SQL | undefined =>
    and(overlapping(table, GIVEN_SPAN), isNull(table.cancelledAt));
  return {
    granted: prepared((query) =>
      query
        .select()
        .from(enablements)
        .where(wanted(enablements.unitCode))
        .orderBy(asc(enablements.effectiveAt), asc(enablements.id)),
    ),
    programmed: prepared((query) =>
      query
        .select()
        .from(programmes)
        .where(and(wanted(programmes.unitCode), within(programmes.periodStart, GIVEN_SPAN))),
    ),
    assigned: prepared((query) =>
      query
        .select()
        .from(exceptional)
        .where(
          and(
            wanted(exceptional.unitCode),
            within(exceptional.periodStart, GIVEN_SPAN),
            isNull(exceptional.cancelledAt),
          ),
        ),
    ),
    outages: prepared((query) =>
      query
        .select({
          ...getTableColumns(unavailabilities),
          unitCode: installations.unitCode,
          installationMaxTenths: installations.maxTenths,
        })
        .from(unavailabilities)
        .innerJoin(installations, eq(installations.code, unavailabilities.installationCode))
        .where(and(wanted(installations.unitCode), inForce(unavailabilities))),
    ),
    limits: prepared((query) =>
      query
        .select()
        .from(securityLimits)
        .where(and(wanted(securityLimits.unitCode), inForce(securityLimits))),
    ),
    notified: prepared((query) =>
      query
        .select()
        .from(deviations)
        .where(and(wanted(deviations.unitCode), inForce(deviations))),
    ),
  };
}

const OF_ALL_UNITS = queriesOf(() => undefined);
const OF_GIVEN_UNITS = queriesOf((unitCode) => inGiven(unitCode, "unitCodes"));

/** LIMIT-8: reads what is known now of these units over a span. The caller has authorised. */
export async function loadUnitStates(executor: Executor, unitCodes: string[] | "all", span: Span): Promise<StateOf> {
  const read = unitCodes === "all" ? OF_ALL_UNITS : OF_GIVEN_UNITS;
  const given = { ...span, unitCodes };
  const [granted, programmed, assigned, outages, limits, notified] = await Promise.all([
    read.granted(executor, given).then(byUnit),
    read.programmed(executor, given).then((rows) => keyBy(rows, cellKey)),
    read.assigned(executor, given).then((rows) => groupBy(rows, cellKey)),
    read.outages(executor, given).then(byUnit),
    read.limits(executor, given).then(byUnit),
    read.notified(executor, given).then(byUnit),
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
