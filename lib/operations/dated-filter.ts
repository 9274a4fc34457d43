import { type Column, type SQL, and, asc, desc, eq, gt, isNull, not, sql } from "drizzle-orm";
import { overlapping } from "@/db/helpers";
import type { RowWindow } from "@/db/paging";
import { units } from "@/db/schema/register";
import type { Instant, Span } from "@/lib/market/periods";
import type { Actor } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";

/** Which unavailabilities, deviations or security limits to list. With nothing set, all that the actor reaches. */
export interface DatedFilter {
  id?: number;
  unitCode?: string;
  /** Those that touch it, cancelled ones too. */
  span?: Span;
  /** Those that are neither cancelled nor over at this instant, soonest first. Otherwise the latest come first. */
  standingAt?: Instant;
  /** The rest. */
  pastAt?: Instant;
  /** A part of the list; see `pageWindow`. */
  window?: RowWindow;
}

type Dated = Record<"id" | "startsAt" | "endsAt" | "cancelledAt", Column>;

/** For a query joined to `units`. */
export function datedCondition(actor: Actor, table: Dated, filter: DatedFilter): SQL | undefined {
  const standing = (at: Instant): SQL => sql`${and(isNull(table.cancelledAt), gt(table.endsAt, at))}`;
  return and(
    reachedBy(actor, units.participantCode),
    filter.id === undefined ? undefined : eq(table.id, filter.id),
    filter.unitCode === undefined ? undefined : eq(units.code, filter.unitCode),
    filter.span && overlapping(table, filter.span),
    filter.standingAt === undefined ? undefined : standing(filter.standingAt),
    filter.pastAt === undefined ? undefined : not(standing(filter.pastAt)),
  );
}

export function datedOrder(table: Dated, filter: DatedFilter): SQL[] {
  const order = filter.standingAt === undefined ? desc : asc;
  return [order(table.startsAt), order(table.id)];
}
