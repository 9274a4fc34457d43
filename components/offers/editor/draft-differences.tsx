"use client";

import type { ReactNode } from "react";
import { useT } from "@/components/ui/locale";
import { formatDateTime, formatPeriod } from "@/lib/i18n/format";
import { LadderDiff } from "../ladder-diff";
import { m } from "./messages";
import type { PeriodView } from "./period-view";

/** Each period's draft against the offer that stands. */
export function DraftDifferences({ views }: { views: PeriodView[] }): ReactNode {
  const t = useT();
  return (
    <div
      role="group"
      aria-label={t(m.seeDifference)}
      tabIndex={0}
      className="max-h-[55vh] divide-y overflow-y-auto rounded-lg border"
    >
      {views.map(({ period: { periodStart, standing }, drafted }) => (
        <section key={periodStart} className="flex flex-col gap-2 p-3">
          <h3 className="font-semibold">
            {formatPeriod(periodStart)}{" "}
            <span className="ml-2 text-xs font-normal text-muted">
              {standing &&
                t(m.standing, {
                  version: standing.version,
                  author: standing.author,
                  time: formatDateTime(standing.receivedAt, true),
                })}
            </span>
          </h3>
          <LadderDiff
            was={m.standsNow}
            before={standing}
            after={{ up: drafted.up.blocks, down: drafted.down.blocks }}
          />
        </section>
      ))}
    </div>
  );
}
