import { db } from "@/db/client";
import { cellKey, keyBy } from "@/lib/collections";
import { type Instant, type MarketDay, type Span, periodsIn, spanOfDay } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { type Deadlines, deadlinesIn } from "@/lib/market/schedule";
import { DIRECTIONS, type Technology } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { loadUnitStates } from "@/lib/operations/unit-states";
import { currentAssignments, currentResults } from "@/lib/results/current-results";
import { type Actor, memberOf } from "@/lib/verbs/actor";
import { offeringUnits } from "./read-offer-day";
import { standingOffers } from "./standing-offers";

/** A tuple, since a large company's board sends thousands. `null` where the unit is not enabled and has no offer. */
export type BoardCell = [upTenths: number, downTenths: number, wouldBeCut: boolean, assignedTenths: number] | null;

export interface BoardUnit {
  code: string;
  name: string;
  technology: Technology;
  /** One for each of the board's periods. */
  cells: BoardCell[];
}

export interface Board {
  periods: { periodStart: Instant; deadlines: Deadlines; published: boolean }[];
  units: BoardUnit[];
}

export async function readBoardOver(actor: Actor, span: Span): Promise<Board> {
  const own = await offeringUnits(actor);
  const codes = own.map((unit) => unit.code);
  const [history, stateOf, offers, assignments, results] = await Promise.all([
    parameterHistory(),
    loadUnitStates(db(), codes, span),
    standingOffers(db(), codes, span).then((rows) => keyBy(rows, cellKey)),
    currentAssignments(db(), span, memberOf(actor).participantCode).then((rows) => keyBy(rows, cellKey)),
    currentResults(db(), span),
  ]);
  const starts = periodsIn(span);
  const published = new Set(results.map((result) => result.periodStart));

  const units = own.map((unit) => ({
    code: unit.code,
    name: unit.name,
    technology: unit.technology,
    cells: starts.map((periodStart): BoardCell => {
      const key = cellKey({ unitCode: unit.code, periodStart });
      const [state, offer] = [stateOf(unit, periodStart), offers.get(key)];
      if (!state || (!state.capacityTenths && !offer)) return null;
      const [up = 0, down = 0] = DIRECTIONS.map((direction) =>
        sum((offer?.[direction] ?? []).map((block) => block.energyTenths)),
      );
      const cut = !state.capacityTenths || up > roomIn(state, "up").tenths || down > roomIn(state, "down").tenths;
      return [up, down, cut, assignments.get(key)?.signedTenths ?? 0];
    }),
  }));
  return {
    periods: starts.map((periodStart) => ({
      periodStart,
      deadlines: deadlinesIn(history, periodStart),
      published: published.has(periodStart),
    })),
    units,
  };
}

/** All of the actor's company's units through a day. */
export function readBoard(actor: Actor, day: MarketDay): Promise<Board> {
  return readBoardOver(actor, spanOfDay(day));
}
