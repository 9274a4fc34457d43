"use client";

import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useEffectEvent, useState, useTransition } from "react";
import { useT } from "@/components/ui/locale";
import { RenderedAt, setMarketTime, startMarketTime } from "@/components/ui/market-clock";
import type { Pulse } from "@/lib/web/pulse";
import { m } from "./messages";

const POLL_MS = 2000;
const TIMEOUT_MS = 10_000;
const MISSES_BEFORE_WARNING = 2;

/** Keeps the page true: it follows the server's clock, and renders the page again when the market has changed. */
export function LiveMarket({ pulse, children }: { pulse: Pulse; children: ReactNode }): ReactNode {
  const t = useT();
  const router = useRouter();
  const [misses, setMisses] = useState(0);
  const [refreshing, startRefresh] = useTransition();

  const receive = useEffectEvent((latest: Pulse | null) => {
    setMisses((count) => (latest ? 0 : count + 1));
    if (!latest) return;
    setMarketTime(latest.now);
    // Rendering again would lead to the sign-in page, and lose what is being typed.
    if (pulse.signedIn && !latest.signedIn && document.querySelector("form[data-dirty]")) return;
    if (latest.stamp !== pulse.stamp && !refreshing) startRefresh(() => router.refresh());
  });

  useEffect(() => {
    startMarketTime(pulse.now);
    // Tells the styles, and a script that drives the browser, that the page now takes clicks.
    document.documentElement.dataset.live = "";
  }, [pulse.now]);

  useEffect(() => {
    const stopped = new AbortController();
    let asking = false;
    const ask = async (): Promise<void> => {
      if (asking || document.hidden) return;
      asking = true;
      const latest = await fetch("/api/pulse", { signal: AbortSignal.timeout(TIMEOUT_MS) })
        .then((reply) => (reply.ok ? (reply.json() as Promise<Pulse>) : null))
        .catch(() => null);
      asking = false;
      if (!stopped.signal.aborted) receive(latest);
    };
    void ask();
    const timer = setInterval(ask, POLL_MS);
    document.addEventListener("visibilitychange", ask, { signal: stopped.signal });
    return () => {
      clearInterval(timer);
      stopped.abort();
    };
    // A new stamp may come with a moved clock, so ask again at once.
  }, [pulse.stamp]);

  return (
    <RenderedAt value={pulse.now}>
      {children}
      {misses >= MISSES_BEFORE_WARNING && (
        <p
          role="alert"
          className="pointer-events-none fixed inset-x-0 top-0 z-50 border-b bg-danger-soft px-4 py-2 text-center font-medium text-danger"
        >
          {t(m.offline)}
        </p>
      )}
    </RenderedAt>
  );
}
