import { Bell, CircleUser } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { EnrolReminder } from "@/components/accounts/enrol-reminder";
import { DemoBar } from "@/components/demo/demo-bar";
import { LinkButton } from "@/components/ui/button";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { isDemo } from "@/lib/runtime/market-mode";
import { roleNames } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { pulseFor } from "@/lib/web/pulse";
import { currentActor } from "@/lib/web/session";
import { LiveMarket } from "./live-market";
import { MarketTimers } from "./market-timers";
import { m } from "./messages";
import { Preferences } from "./preferences";
import { SectionNav } from "./section-nav";
import { SteadyClicks } from "./steady-clicks";

export async function Shell({ children }: { children: ReactNode }): Promise<ReactNode> {
  const [t, actor] = await Promise.all([getT(), currentActor()]);
  const [pulse, history, demo] = await Promise.all([pulseFor(actor), parameterHistory(), isDemo()]);
  const { signedIn } = pulse;
  return (
    <LiveMarket pulse={pulse}>
      <SteadyClicks />
      <a href="#content" className="sr-only z-50 bg-surface focus:not-sr-only focus:absolute focus:p-3">
        {t(m.skip)}
      </a>
      <div className="min-h-dvh lg:flex lg:bg-surface">
        <SectionNav actor={actor}>
          {signedIn && (
            <Link
              href="/account"
              prefetch={false}
              className="mb-1 flex items-center gap-2 rounded-md px-2 py-1 hover:bg-sunken"
            >
              <CircleUser className="size-5 shrink-0 text-muted" />
              <span className="min-w-0">
                <span className="block truncate font-medium">{actor.name}</span>
                <span className="block truncate text-xs text-muted">
                  {[actor.participantCode, ...actor.roles.map((role) => t(roleNames[role]))]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </span>
            </Link>
          )}
          <Preferences signedIn={signedIn} />
        </SectionNav>
        <div className="flex min-w-0 flex-1 flex-col bg-page lg:border-l print:border-0 print:bg-transparent">
          <header className="sticky top-0 z-30 flex min-h-14 flex-wrap items-center gap-x-4 gap-y-1 border-b bg-surface px-4 py-1.5 lg:px-6 print:hidden">
            <MarketTimers history={history} />
            {demo && <DemoBar signedIn={signedIn} />}
            {signedIn ? (
              <LinkButton
                href="/notifications"
                prefetch={false}
                variant="ghost"
                className="ml-auto !px-2"
                aria-label={t(m.unread, { count: pulse.unread })}
              >
                <Bell />
                {pulse.unread > 0 && (
                  <span className="rounded-full bg-accent px-1.5 text-xs text-on-accent">
                    {pulse.unread > 99 ? "99+" : pulse.unread}
                  </span>
                )}
              </LinkButton>
            ) : (
              <LinkButton href="/sign-in" variant="primary" className="ml-auto">
                {t(m.signIn)}
              </LinkButton>
            )}
          </header>
          <main id="content" className="flex-1 p-4 lg:px-6 lg:py-5 print:p-0">
            <EnrolReminder />
            {children}
          </main>
          <footer className="px-4 pb-4 text-xs text-muted lg:px-6">{t(m.disclaimer)}</footer>
        </div>
      </div>
    </LiveMarket>
  );
}
