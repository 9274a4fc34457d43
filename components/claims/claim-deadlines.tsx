"use client";

import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Stat, Stats } from "@/components/ui/layout";
import { useT } from "@/components/ui/locale";
import { Countdown, useMarketClock } from "@/components/ui/market-clock";
import { formatDateTime } from "@/lib/i18n/format";
import type { Instant } from "@/lib/market/periods";
import { m } from "./messages";

/** CLAIM-3: both deadlines, and what it means once each has passed. An anomaly has no window. */
export function ClaimDeadlines({
  windowEndsAt,
  lastRunAt,
}: {
  windowEndsAt: Instant | null;
  /** `null` for a statement, which no re-run can mend. */
  lastRunAt: Instant | null;
}): ReactNode {
  const t = useT();
  const late = useMarketClock((now) => windowEndsAt !== null && now >= windowEndsAt);
  const over = useMarketClock((now) => lastRunAt !== null && now >= lastRunAt);
  const deadline = (label: string, at: Instant): ReactNode => (
    <Stat label={label} hint={t(m.until, { time: formatDateTime(at) })}>
      <Countdown to={at} passed={t(m.ended)} />
    </Stat>
  );
  return (
    <>
      <Stats>
        {windowEndsAt !== null && deadline(t(m.window), windowEndsAt)}
        {lastRunAt !== null && deadline(t(m.rerunWindow), lastRunAt)}
      </Stats>
      {(late || over) && (
        <Alert tone={late ? "warn" : "accent"}>
          {late && <p>{t(m.late)}</p>}
          {over && <p>{t(m.onlyAdjustment)}</p>}
        </Alert>
      )}
    </>
  );
}
