import { and, desc, eq, getTableColumns, isNull } from "drizzle-orm";
import { type Executor, db } from "@/db/client";
import { within } from "@/db/helpers";
import { type RowWindow, windowed } from "@/db/paging";
import { exceptionalAssignments } from "@/db/schema/operations";
import { participants, units } from "@/db/schema/register";
import { keyBy } from "@/lib/collections";
import { type ExceptionalValue, valueExceptional } from "@/lib/market/exceptional";
import { PERIOD_MS, type Span } from "@/lib/market/periods";
import { directionOf } from "@/lib/market/terms";
import { currentResults } from "@/lib/results/current-results";
import { type Actor, SIGNED_IN, authorise } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { dayAheadPricesIn } from "./day-ahead-prices";

export type ExceptionalRow = typeof exceptionalAssignments.$inferSelect;

export interface ExceptionalView extends ExceptionalRow {
  unitName: string;
  participantCode: string;
  participantName: string;
  /** EXCEPT-2; `null` while the price that it needs is unknown. */
  value: ExceptionalValue | null;
  /** The period has no result yet, so a marginal price may still change the value. */
  provisional: boolean;
  /** It was recorded once the period had ended. */
  afterTheFact: boolean;
}

export interface ExceptionalFilter {
  id?: number;
  span?: Span;
  /** Only those whose justification has yet to reach the regulator, which comes after those affected. */
  owed?: boolean;
  window?: RowWindow;
}

/** Those that the actor reaches, cancelled ones too, latest period first. */
export async function listExceptional(
  actor: Actor,
  { id, span, owed, window }: ExceptionalFilter = {},
  executor: Executor = db(),
): Promise<ExceptionalView[]> {
  authorise(actor, SIGNED_IN);
  const table = exceptionalAssignments;
  const query = executor
    .select({
      ...getTableColumns(table),
      unitName: units.name,
      participantCode: units.participantCode,
      participantName: participants.name,
    })
    .from(table)
    .innerJoin(units, eq(units.code, table.unitCode))
    .innerJoin(participants, eq(participants.code, units.participantCode))
    .where(
      and(
        reachedBy(actor, units.participantCode),
        id === undefined ? undefined : eq(table.id, id),
        span && within(table.periodStart, span),
        owed ? and(isNull(table.cancelledAt), isNull(table.regulatorToldAt)) : undefined,
      ),
    )
    .orderBy(desc(table.periodStart), table.id);
  const rows = await windowed(query.$dynamic(), window);
  const [latest, earliest] = [rows[0], rows.at(-1)];
  if (!latest || !earliest) return [];

  const covered = { startsAt: earliest.periodStart, endsAt: latest.periodStart + PERIOD_MS };
  const [results, dayAhead] = await Promise.all([
    currentResults(executor, covered),
    dayAheadPricesIn(executor, covered),
  ]);
  const resultOf = keyBy(results, (result) => result.periodStart);
  return rows.map((row) => {
    const result = resultOf.get(row.periodStart);
    const marginalCents = {
      up: null,
      down: null,
      ...(result?.direction && { [result.direction]: result.marginalPriceCents }),
    };
    const prices = { marginalCents, dayAheadCents: dayAhead.get(row.periodStart) ?? null };
    const value = valueExceptional(directionOf(row.signedTenths), Math.abs(row.signedTenths), prices);
    return { ...row, value, provisional: !result, afterTheFact: row.assignedAt >= row.periodStart + PERIOD_MS };
  });
}
