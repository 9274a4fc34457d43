"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import { formatDateTime, formatPeriod } from "@/lib/i18n/format";
import { LadderDiff } from "../ladder-diff";
import { m } from "./messages";
import type { PeriodView } from "./period-view";

interface ConflictDialogProps {
  overtaken: PeriodView[];
  onReplace: () => void;
  onKeep: () => void;
  onClose: () => void;
}

/** Shows what a colleague sent meanwhile, before a draft replaces it. */
export function ConflictDialog({ overtaken, onReplace, onKeep, onClose }: ConflictDialogProps): ReactNode {
  const t = useT();
  return (
    <Dialog wide title={t(m.overtaken, { count: overtaken.length })} onClose={onClose}>
      <p className="text-muted">{t(m.overtakenHint)}</p>
      <div
        role="group"
        aria-label={t(m.seeDifference)}
        tabIndex={0}
        className="max-h-[55vh] divide-y overflow-y-auto rounded-lg border"
      >
        {overtaken.map(({ period: { periodStart, standing }, judged }) => (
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
            <LadderDiff before={standing} after={{ up: judged.up.blocks, down: judged.down.blocks }} />
          </section>
        ))}
      </div>
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" onClick={onReplace}>
          {t(m.replaceTheirs)}
        </Button>
        <Button onClick={onKeep}>{t(m.keepTheirs)}</Button>
      </div>
    </Dialog>
  );
}
