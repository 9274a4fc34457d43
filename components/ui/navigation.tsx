"use client";

import clsx from "clsx";
import { ChevronLeft, ChevronRight, Printer } from "lucide-react";
import Link from "next/link";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { type ReactNode, useEffect, useRef } from "react";
import { type MarketDay, addDays, dayOf, isMarketDay } from "@/lib/market/periods";
import { withQuery } from "@/lib/routes";
import { Button, LinkButton } from "./button";
import { DateInput } from "./date-input";
import { useT } from "./locale";
import { useMarketClock } from "./market-clock";
import { common } from "./messages";

type QueryChange = Record<string, string | number | null>;

/** This page's address with some of its query changed, back on the first page of a list. */
export function useHrefWith(): (change: QueryChange) => string {
  const [path, query] = [usePathname(), useSearchParams()];
  return (change) => withQuery(path, { ...Object.fromEntries(query), page: null, ...change });
}

/** Steps the `day` in the address. */
export function DayPicker({ day }: { day: MarketDay }): ReactNode {
  const t = useT();
  const router = useRouter();
  const hrefWith = useHrefWith();
  const today = useMarketClock(dayOf);
  // Uncontrolled, so that a date half typed is not overwritten.
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (input.current && input.current.value !== day) input.current.value = day;
  }, [day]);
  return (
    <div className="flex items-center gap-1 print:hidden">
      <LinkButton href={hrefWith({ day: addDays(day, -1) })} aria-label={t(common.previousDay)} className="!px-0">
        <ChevronLeft />
      </LinkButton>
      <DateInput
        ref={input}
        aria-label={t(common.day)}
        defaultValue={day}
        shown={day}
        onChange={({ target }) => isMarketDay(target.value) && router.push(hrefWith({ day: target.value }))}
      />
      <LinkButton href={hrefWith({ day: addDays(day, 1) })} aria-label={t(common.nextDay)} className="!px-0">
        <ChevronRight />
      </LinkButton>
      <LinkButton href={hrefWith({ day: today })}>{t(common.today)}</LinkButton>
    </div>
  );
}

export interface Option {
  value: string;
  label: string;
}

/** A filter that lives in the address. */
export function QuerySelect({
  name,
  label,
  value,
  options,
}: {
  name: string;
  label: string;
  value: string;
  options: Option[];
}): ReactNode {
  const router = useRouter();
  const hrefWith = useHrefWith();
  return (
    <select
      className="control h-8"
      aria-label={label}
      value={value}
      onChange={({ target }) => router.push(hrefWith({ [name]: target.value }))}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

const TYPING_PAUSE_MS = 300;

/** A search box that lives in the address, as `q`. */
export function QuerySearch({ label }: { label: string }): ReactNode {
  const router = useRouter();
  const hrefWith = useHrefWith();
  const pause = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => () => clearTimeout(pause.current), []);
  return (
    <input
      type="search"
      className="control h-8 w-56"
      aria-label={label}
      placeholder={label}
      defaultValue={useSearchParams().get("q") ?? ""}
      onChange={({ target }) => {
        clearTimeout(pause.current);
        pause.current = setTimeout(() => router.replace(hrefWith({ q: target.value.trim() })), TYPING_PAUSE_MS);
      }}
    />
  );
}

/** Steps the `page` in the address. Put it last in a flush card. */
export function Pager({ page, more }: { page: number; more: boolean }): ReactNode {
  const t = useT();
  const hrefWith = useHrefWith();
  if (page === 1 && !more) return null;
  return (
    <nav
      aria-label={t(common.pages)}
      className="flex items-center justify-end gap-2 border-t px-4 py-2 text-xs text-muted"
    >
      {t(common.page, { page })}
      {page > 1 && (
        <LinkButton small href={hrefWith({ page: page - 1 })}>
          {t(common.previous)}
        </LinkButton>
      )}
      {more && (
        <LinkButton small href={hrefWith({ page: page + 1 })}>
          {t(common.next)}
        </LinkButton>
      )}
    </nav>
  );
}

export function Tabs({
  label,
  tabs,
}: {
  label: string;
  tabs: { href: string; label: ReactNode; current: boolean }[];
}): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-x-1 border-b print:hidden">
      {tabs.map((tab) => (
        <Link
          key={tab.href}
          href={tab.href}
          aria-current={tab.current ? "page" : undefined}
          className={clsx(
            "-mb-px flex items-center gap-1.5 border-b-2 px-3 py-2 font-medium whitespace-nowrap",
            tab.current ? "border-accent text-ink" : "border-transparent text-muted hover:text-ink",
          )}
        >
          {tab.label}
        </Link>
      ))}
    </nav>
  );
}

export function PrintButton(): ReactNode {
  const t = useT();
  return (
    <Button onClick={() => window.print()}>
      <Printer />
      {t(common.print)}
    </Button>
  );
}
