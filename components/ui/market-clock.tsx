"use client";

import { type ReactNode, createContext, use, useSyncExternalStore } from "react";
import { formatDuration } from "@/lib/i18n/format";
import type { Instant } from "@/lib/market/periods";

/** The market time at which the page was rendered. */
export const RenderedAt = createContext<Instant>(0);

const TICK_MS = 250;
const listeners = new Set<() => void>();
// An offset from the wall clock, which unlike a timer is still right after the computer has slept.
let offsetMs: number | null = null;
let reading: Instant | null = null;
let ticker: ReturnType<typeof setInterval> | undefined;

function tick(): void {
  if (offsetMs !== null) reading = Date.now() + offsetMs;
  for (const listener of listeners) listener();
}

export function setMarketTime(now: Instant): void {
  offsetMs = now - Date.now();
  tick();
}

/** A first reading, from the page's own render, until the server is asked. */
export function startMarketTime(renderedAt: Instant): void {
  offsetMs ??= renderedAt - Date.now();
}

/** The market time, for event handlers. */
export function marketTime(): Instant {
  return Date.now() + (offsetMs ?? 0);
}

function subscribe(listener: () => void): () => void {
  if (listeners.size === 0) ticker = setInterval(tick, TICK_MS);
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) clearInterval(ticker);
  };
}

/** Something derived from the server's clock. The component renders again only when that value changes. */
export function useMarketClock<Value extends string | number | boolean>(derive: (now: Instant) => Value): Value {
  const renderedAt = use(RenderedAt);
  return useSyncExternalStore(
    subscribe,
    () => derive(reading ?? renderedAt),
    () => derive(renderedAt),
  );
}

/** The time left until an instant, or `passed` from then on. */
export function Countdown({ to, passed }: { to: Instant; passed?: string }): ReactNode {
  const left = useMarketClock((now) => (now >= to && passed ? passed : formatDuration(to - now)));
  return <span className="whitespace-nowrap">{left}</span>;
}
