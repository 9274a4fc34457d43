"use client";

import { useSearchParams } from "next/navigation";
import { type ReactNode, useState } from "react";
import { Alert } from "@/components/ui/alert";
import { Button, LinkButton } from "@/components/ui/button";
import { Card, Empty } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { Countdown, useMarketClock } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import { useAddress } from "@/components/ui/use-address";
import { cellKey, unique } from "@/lib/collections";
import { formatPeriod } from "@/lib/i18n/format";
import { GATE_NEAR_MS, type Phase, phaseAt } from "@/lib/market/schedule";
import { technologyNames } from "@/lib/market/terms";
import type { Board, BoardCell } from "@/lib/offers/read-board";
import { editorHref } from "@/lib/routes";
import { useDrafts } from "../drafts";
import { BoardGrid, type StatedUnit } from "./board-grid";
import { CellFace, cellClass } from "./board-row";
import { type CellState, stateOf } from "./cell-state";
import { m } from "./messages";

const UNITS_PER_PAGE = 40;
const MOST_LINKS = 5;
const FILTERS = [
  ["", m.everyUnit],
  ["missing", m.withMissing],
  ["draft", m.withDraft],
  ["cut", m.withCut],
  ["assigned", m.withAssigned],
] as const;
const LEGEND: CellState[] = ["missing", "offered", "cut", "draft", "closed", "assigned"];
const SAMPLE: NonNullable<BoardCell> = [400, 0, false, 400];

interface DayBoardProps {
  board: Board;
  userId: number;
  /** The period whose gate is next, on this day or another. */
  nextPeriod: number;
  editable: boolean;
}

/** A company's units by period. */
export function DayBoard({ board: { periods, units }, userId, nextPeriod, editable }: DayBoardProps): ReactNode {
  const t = useT();
  const [drafts] = useDrafts(userId);
  const asked = useSearchParams();
  const [filter, setFilter] = useState({
    text: asked.get("q") ?? "",
    technology: asked.get("technology") ?? "",
    state: asked.get("state") ?? "",
    page: Math.max(0, Math.floor(Number(asked.get("page"))) - 1 || 0),
  });
  useAddress({
    q: filter.text,
    technology: filter.technology,
    state: filter.state,
    page: filter.page > 0 ? String(filter.page + 1) : "",
  });
  const narrow = (change: Partial<typeof filter>): void => setFilter({ ...filter, page: 0, ...change });
  const phases = useMarketClock((now) => periods.map((period) => phaseAt(period.deadlines, now)).join()).split(
    ",",
  ) as Phase[];
  const nextGate = periods.findIndex((period) => period.periodStart === nextPeriod);
  const gateAt = periods[nextGate]?.deadlines.gateAt ?? Infinity;
  const near = useMarketClock((now) => gateAt - now <= GATE_NEAR_MS);

  const stated = units.map((unit): StatedUnit => ({
    unit,
    states: periods.map(({ periodStart }, index) =>
      stateOf(unit.cells[index], phases[index] ?? "over", cellKey({ unitCode: unit.code, periodStart }) in drafts),
    ),
  }));
  const lacking = stated.filter(({ states }) => states[nextGate] === "missing");
  const matching = stated.filter(
    ({ unit, states }) =>
      `${unit.code} ${unit.name}`.toLowerCase().includes(filter.text.trim().toLowerCase()) &&
      [unit.technology, ""].includes(filter.technology) &&
      (filter.state === "" || states.includes(filter.state as CellState)),
  );
  const page = Math.min(filter.page, Math.max(0, Math.ceil(matching.length / UNITS_PER_PAGE) - 1));
  const from = page * UNITS_PER_PAGE;
  const shown = matching.slice(from, from + UNITS_PER_PAGE);

  return (
    <>
      {near && lacking.length > 0 && (
        <Alert
          tone="warn"
          title={t(m.lacking, { count: lacking.length, period: formatPeriod(nextPeriod) })}
          actions={
            editable &&
            lacking.slice(0, MOST_LINKS).map(({ unit }) => (
              <LinkButton key={unit.code} small href={editorHref(unit.code, nextPeriod)}>
                {unit.code}
              </LinkButton>
            ))
          }
        >
          <span aria-live="off">
            {t(m.closesIn)} <Countdown to={gateAt} />
          </span>
        </Alert>
      )}
      <Card flush>
        <div className="flex flex-wrap items-center gap-2 border-b px-4 py-2">
          <input
            type="search"
            className="control h-8 w-44"
            aria-label={t(m.find)}
            placeholder={t(m.find)}
            value={filter.text}
            onChange={({ target }) => narrow({ text: target.value })}
          />
          <select
            className="control h-8"
            aria-label={t(m.technology)}
            value={filter.technology}
            onChange={({ target }) => narrow({ technology: target.value })}
          >
            <option value="">{t(m.anyTechnology)}</option>
            {unique(units.map((unit) => unit.technology)).map((technology) => (
              <option key={technology} value={technology}>
                {t(technologyNames[technology])}
              </option>
            ))}
          </select>
          <select
            className="control h-8"
            aria-label={t(m.show)}
            value={filter.state}
            onChange={({ target }) => narrow({ state: target.value })}
          >
            {FILTERS.map(([value, label]) => (
              <option key={value} value={value}>
                {t(label)}
              </option>
            ))}
          </select>
          {matching.length > UNITS_PER_PAGE && (
            <span className="ml-auto flex items-center gap-2 text-xs text-muted">
              {t(m.count, { from: from + 1, to: from + shown.length, total: matching.length })}
              <Button small disabled={page === 0} onClick={() => narrow({ page: page - 1 })}>
                {t(common.previous)}
              </Button>
              <Button
                small
                disabled={from + shown.length === matching.length}
                onClick={() => narrow({ page: page + 1 })}
              >
                {t(common.next)}
              </Button>
            </span>
          )}
        </div>
        {shown.length === 0 ? (
          <Empty title={t(m.noMatch)} />
        ) : (
          <BoardGrid periods={periods} shown={shown} totalled={matching} nextGate={nextGate} editable={editable} />
        )}
      </Card>
      <div className="flex flex-wrap items-center gap-x-5 gap-y-2 text-xs text-muted">
        {LEGEND.map((state) => (
          <span key={state} className="flex items-center gap-1.5">
            <span aria-hidden className={`${cellClass(state, 1)} !h-6`}>
              <CellFace state={state} cell={SAMPLE} />
            </span>
            {t(m[state])}
          </span>
        ))}
        <span>{t(m.legend)}</span>
      </div>
    </>
  );
}
