"use client";

import clsx from "clsx";
import { type KeyboardEvent, type ReactNode, memo, useEffect, useRef } from "react";
import { Arrow, DIRECTION_TEXT } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { useT } from "@/components/ui/locale";
import { formatPeriodNumber, formatTime } from "@/lib/i18n/format";
import { ENERGY, sum } from "@/lib/market/quantities";
import { DIRECTIONS } from "@/lib/market/terms";
import { useEditing } from "./editing";
import { m } from "./messages";
import { PeriodMark } from "./period-mark";
import type { PeriodView } from "./period-view";

const PeriodOption = memo(function PeriodOption({
  view,
  selected,
}: {
  view: PeriodView;
  selected: boolean;
}): ReactNode {
  const editing = useEditing();
  const { periodStart } = view.period;
  return (
    <li
      id={`period-${view.index}`}
      role="option"
      aria-selected={selected}
      onClick={() => editing.select(view.index)}
      className={clsx(
        "flex h-6.5 cursor-pointer items-center gap-2 border-l-2 pr-3 pl-2.5 text-xs whitespace-nowrap",
        selected ? "border-accent bg-accent-soft" : "border-transparent hover:bg-page",
      )}
    >
      <PeriodMark view={view} />
      <span className={clsx("w-7 shrink-0 font-semibold", view.lock && "text-muted")}>
        {formatPeriodNumber(periodStart)}
      </span>{" "}
      <span className="flex-1 text-muted">{formatTime(periodStart)}</span>
      {DIRECTIONS.map((direction) => {
        const total = sum(view.judged[direction].blocks.map((block) => block.energyTenths));
        return (
          <span
            key={direction}
            className={clsx("w-14 shrink-0 text-right", view.lock ? "text-muted" : DIRECTION_TEXT[direction])}
          >
            {total > 0 && (
              <>
                <Arrow direction={direction} /> <Figure value={total} scale={ENERGY} />
              </>
            )}
          </span>
        );
      })}
    </li>
  );
});

/** The day's periods, with the state and the offered energy of each. */
export function PeriodList({ views, selected }: { views: PeriodView[]; selected: number }): ReactNode {
  const t = useT();
  const editing = useEditing();
  const list = useRef<HTMLUListElement>(null);
  // On a narrow screen the list is short and scrolls by itself.
  useEffect(() => {
    const option = list.current?.children[selected];
    if (list.current && option instanceof HTMLElement)
      list.current.scrollTop = option.offsetTop - list.current.clientHeight / 2;
  }, [selected]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = { ArrowUp: selected - 1, ArrowDown: selected + 1, Home: 0, End: views.length - 1 }[event.key];
    if (next === undefined || event.altKey) return;
    event.preventDefault();
    editing.select(next);
  };

  return (
    <ul
      ref={list}
      role="listbox"
      tabIndex={0}
      aria-label={t(m.periods)}
      aria-activedescendant={`period-${selected}`}
      onKeyDown={onKeyDown}
      className="relative max-h-40 overflow-y-auto rounded-lg border bg-surface py-1 md:max-h-none"
    >
      {views.map((view) => (
        <PeriodOption key={view.index} view={view} selected={view.index === selected} />
      ))}
    </ul>
  );
}
