"use client";

import { type ReactNode, useEffect } from "react";
import { Alert } from "@/components/ui/alert";
import { LinkButton } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { Countdown, useMarketClock } from "@/components/ui/market-clock";
import { cellKey, groupBy } from "@/lib/collections";
import { formatDay } from "@/lib/i18n/format";
import type { ParameterHistory } from "@/lib/market/parameters";
import { DAY_MS, type MarketDay, dayOf } from "@/lib/market/periods";
import { GATE_NEAR_MS, deadlinesIn, nextDeadline } from "@/lib/market/schedule";
import { editorHref } from "@/lib/routes";
import { useDrafts } from "./drafts";
import { m } from "./messages";

const MOST_LINKS = 6;

interface UnsentDraftsProps {
  userId: number;
  history: ParameterHistory;
  /** The day that is open in the editor, whose drafts are in plain sight. */
  except?: { unitCode: string; day: MarketDay };
}

/** Drafts that can still be sent, with a warning as the first of their gates nears. */
export function UnsentDrafts({ userId, history, except }: UnsentDraftsProps): ReactNode {
  const t = useT();
  const [drafts, store] = useDrafts(userId);
  const firstOpen = useMarketClock((now) => nextDeadline(history, now, "gateAt").periodStart);
  const open = Object.values(drafts)
    .filter(
      (draft) =>
        draft.periodStart >= firstOpen &&
        (draft.unitCode !== except?.unitCode || dayOf(draft.periodStart) !== except.day),
    )
    .sort((a, b) => a.periodStart - b.periodStart);
  const gateAt = open[0] ? deadlinesIn(history, open[0].periodStart).gateAt : null;
  const near = useMarketClock((now) => gateAt !== null && gateAt - now <= GATE_NEAR_MS);

  // A draft that missed its gate is kept for a day, so that it can still be copied to another period.
  useEffect(() => {
    const expired = Object.values(store.read()).filter((draft) => draft.periodStart < firstOpen - DAY_MS);
    if (expired.length > 0) store.amend(Object.fromEntries(expired.map((draft) => [cellKey(draft), null])));
  }, [store, firstOpen]);

  if (gateAt === null) return null;
  const days = [...groupBy(open, (draft) => `${draft.unitCode} · ${formatDay(dayOf(draft.periodStart))}`)];
  return (
    <Alert
      tone={near ? "warn" : "accent"}
      title={t(m.unsent, { count: open.length })}
      actions={days.slice(0, MOST_LINKS).map(
        ([label, [first]]) =>
          first && (
            <LinkButton key={label} small href={editorHref(first.unitCode, first.periodStart)}>
              {label}
            </LinkButton>
          ),
      )}
    >
      <span aria-live="off">
        {t(m.firstCloses)} <Countdown to={gateAt} />
      </span>
    </Alert>
  );
}
