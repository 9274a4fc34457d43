"use client";

import clsx from "clsx";
import { Redo2, Undo2 } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { marketTime } from "@/components/ui/market-clock";
import type { Option } from "@/components/ui/navigation";
import { useAddress } from "@/components/ui/use-address";
import { formatPeriodNumber } from "@/lib/i18n/format";
import { DIRECTIONS, directionWords } from "@/lib/market/terms";
import type { OfferDay } from "@/lib/offers/read-offer-day";
import { type Edited, type PeriodEdit, editDay } from "./day-edits";
import { DaySheet } from "./day-sheet";
import { DayTools } from "./day-tools";
import { type CellAddress, EditingContext, cellId, focusedDirection } from "./editing";
import { LadderNotes } from "./ladder-notes";
import { LadderPanel } from "./ladder-panel";
import { m } from "./messages";
import { PeriodFacts } from "./period-facts";
import { PeriodList } from "./period-list";
import { RangeTools } from "./range-tools";
import { Report, type Reported } from "./report";
import { SendBar } from "./send-bar";
import { Shortcuts } from "./shortcuts";
import { type View, useDayEditing } from "./use-editing";
import { usePeriodViews } from "./use-period-views";

interface OfferEditorProps {
  userId: number;
  day: OfferDay;
  units: Option[];
  start: { period: number; view: View };
}

/** With longer ladders, each sheet takes the whole width. */
const BLOCKS_SIDE_BY_SIDE = 4;

export function OfferEditor({ userId, day, units, start }: OfferEditorProps): ReactNode {
  const t = useT();
  const [views, store] = usePeriodViews(userId, day);
  const [selected, setSelected] = useState(start.period);
  const [view, setView] = useState(start.view);
  const [reported, report] = useState<Reported | null>(null);
  const sendBar = useRef<{ send(): void }>(null);
  const periodCount = day.periods.length;
  const select = useCallback(
    (period: number) => setSelected(Math.max(0, Math.min(periodCount - 1, period))),
    [periodCount],
  );
  const editing = useDayEditing({ day, store, view, select, report });

  useAddress({ unit: day.unit.code, day: day.day, period: String(selected + 1), view });
  // Undo must not reach into another unit's or day's drafts, out of sight.
  useEffect(() => () => store.forgetHistory(), [store]);

  const current = views[selected];
  if (!current) return null;

  const apply = (edits: PeriodEdit[]): Edited => {
    const edited = editDay(store, day, edits, { now: marketTime(), locale: t.locale });
    report(edited);
    return edited;
  };
  const goTo = (cell: CellAddress, inView = view): void => {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    flushSync(() => {
      select(cell.period);
      setView(inView);
    });
    document.getElementById(cellId(cell))?.focus();
  };
  const firstCell = (period: number, direction = focusedDirection()): CellAddress => ({
    period: Math.max(0, Math.min(periodCount - 1, period)),
    direction,
    block: 0,
    field: "energy",
  });

  return (
    <EditingContext value={editing}>
      <div className="flex flex-wrap items-center gap-1.5">
        <div role="group" aria-label={t(m.view)} className="mr-2 flex rounded-md border bg-sunken p-0.5">
          {(["period", "day"] as const).map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={view === each}
              onClick={() => setView(each)}
              className={clsx(
                "h-6 rounded px-3 text-xs font-medium",
                view === each ? "bg-surface shadow-xs" : "text-muted",
              )}
            >
              {t(each === "day" ? m.dayView : m.periodView)}
            </button>
          ))}
        </div>
        <DayTools day={day} views={views} units={units} store={store} apply={apply} />
        <RangeTools views={views} current={current} apply={apply} />
        <span className="ml-auto flex gap-1">
          <Button small variant="ghost" disabled={!store.canUndo} onClick={() => store.undo()}>
            <Undo2 />
            {t(m.undo)}
          </Button>
          <Button small variant="ghost" disabled={!store.canRedo} onClick={() => store.redo()}>
            <Redo2 />
            {t(m.redo)}
          </Button>
          <Shortcuts
            commands={{
              send: () => sendBar.current?.send(),
              undo: () => store.undo(),
              redo: () => store.redo(),
              previous: () => goTo(firstCell(selected - 1)),
              next: () => goTo(firstCell(selected + 1)),
              switchDirection: () => goTo(firstCell(selected, focusedDirection() === "up" ? "down" : "up")),
              switchView: () => goTo(firstCell(selected), view === "day" ? "period" : "day"),
            }}
          />
        </span>
      </div>

      {view === "period" ? (
        <div className="grid items-start gap-3 md:grid-cols-[17.5rem_minmax(0,1fr)]">
          <PeriodList views={views} selected={selected} />
          <div className="flex min-w-0 flex-col gap-3">
            <PeriodFacts view={current} unitCode={day.unit.code} />
            <div className="grid items-start gap-3 xl:grid-cols-2">
              {DIRECTIONS.map((direction) => (
                <LadderPanel key={`${selected} ${direction}`} view={current} direction={direction} />
              ))}
            </div>
          </div>
        </div>
      ) : (
        <div
          className={clsx(
            "grid items-start gap-3",
            views.every(({ rows }) => Math.max(rows.up.length, rows.down.length) <= BLOCKS_SIDE_BY_SIDE) &&
              "min-[87.5rem]:grid-cols-2",
          )}
        >
          {DIRECTIONS.map((direction) => (
            <DaySheet key={direction} views={views} direction={direction} selected={selected} />
          ))}
        </div>
      )}

      <SendBar ref={sendBar} unitCode={day.unit.code} views={views} store={store} report={report} goTo={goTo}>
        {reported && <Report reported={reported} onClose={() => report(null)} />}
        {view === "day" && (
          <div className="max-h-24 overflow-y-auto [&:not(:has(li))]:-mb-2">
            {DIRECTIONS.map((direction) => (
              <LadderNotes
                key={direction}
                view={current}
                direction={direction}
                prefix={`${formatPeriodNumber(current.period.periodStart)} ${t(directionWords[direction])} ·`}
              />
            ))}
          </div>
        )}
      </SendBar>
    </EditingContext>
  );
}
