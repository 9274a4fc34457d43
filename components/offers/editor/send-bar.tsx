"use client";

import { Send } from "lucide-react";
import { type ReactNode, useImperativeHandle, useState, type Ref } from "react";
import { Alert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import { cellKey } from "@/lib/collections";
import { formatPeriodNumber } from "@/lib/i18n/format";
import { sum } from "@/lib/market/quantities";
import { DIRECTIONS } from "@/lib/market/terms";
import type { DraftStore } from "../drafts";
import { fieldOf } from "./cell";
import { ConflictDialog } from "./conflict-dialog";
import { DraftDifferences } from "./draft-differences";
import type { CellAddress } from "./editing";
import { m } from "./messages";
import { type PeriodView, isSendable } from "./period-view";
import type { Reported } from "./report";
import { useSending } from "./use-sending";

interface SendBarProps {
  ref: Ref<{ send(): void }>;
  unitCode: string;
  views: PeriodView[];
  store: DraftStore;
  report: (reported: Reported | null) => void;
  goTo: (cell: CellAddress) => void;
  children: ReactNode;
}

function firstFaultyCell(views: PeriodView[]): CellAddress | undefined {
  return views
    .flatMap((view) =>
      DIRECTIONS.flatMap((direction) =>
        view.judged[direction].faults.map((fault) => ({
          period: view.index,
          direction,
          block: Number(fault.path[0]),
          field: fieldOf(fault),
        })),
      ),
    )
    .at(0);
}

/** Stays at the foot of the screen with what is unsent, and all that stands between it and the server. */
export function SendBar({ ref, unitCode, views, store, report, goTo, children }: SendBarProps): ReactNode {
  const t = useT();
  const { sending, send } = useSending(unitCode, store, report);
  const [comparing, setComparing] = useState(false);
  const sendable = views.filter(isSendable);
  const overtaken = sending ? [] : sendable.filter((view) => view.overtaken);
  const stranded = views.filter((view) => view.changed && view.lock !== null);
  const faultCount = sum(sendable.map((view) => view.faultCount));

  const discard = (list: PeriodView[]): void => {
    store.change(
      Object.fromEntries(list.map(({ period }) => [cellKey({ unitCode, periodStart: period.periodStart }), null])),
    );
    report(null);
  };
  const trySending = (agreed = false): void => {
    const faulty = firstFaultyCell(sendable);
    setComparing(!faulty && !agreed && overtaken.length > 0);
    if (faulty) goTo(faulty);
    else if (sendable.length > 0 && (agreed || overtaken.length === 0)) send(sendable);
  };
  useImperativeHandle(ref, () => ({ send: trySending }));

  return (
    <div className="sticky bottom-0 z-20 -mx-4 flex flex-col gap-2 border-t bg-surface px-4 py-2 lg:-mx-6 lg:px-6">
      {children}
      {stranded.length > 0 && (
        <Alert
          tone="warn"
          actions={
            <>
              <DialogButton small wide label={t(m.seeDifference)} title={t(m.strandedTitle)}>
                <DraftDifferences views={stranded} />
              </DialogButton>
              <Button small onClick={() => discard(stranded)}>
                {t(m.discard)}
              </Button>
            </>
          }
        >
          {t(m.stranded, {
            count: stranded.length,
            periods: stranded.map((view) => formatPeriodNumber(view.period.periodStart)).join(", "),
          })}
        </Alert>
      )}
      {overtaken.length > 0 && (
        <Alert
          tone="warn"
          title={t(m.overtaken, { count: overtaken.length })}
          actions={
            <Button small onClick={() => setComparing(true)}>
              {t(m.seeDifference)}
            </Button>
          }
        />
      )}
      <div className="flex flex-wrap items-center justify-end gap-x-3 gap-y-1">
        {faultCount > 0 ? (
          <button
            type="button"
            className="mr-auto min-h-6 text-left font-medium text-danger underline underline-offset-2"
            onClick={() => trySending()}
          >
            {t(m.faultCount, { count: faultCount })}
          </button>
        ) : (
          <p className="mr-auto text-xs text-muted">{t(sendable.length > 0 ? m.saved : m.allSent)}</p>
        )}
        {sendable.length > 0 && (
          <Button variant="ghost" onClick={() => discard(sendable)}>
            {t(m.discard)}
          </Button>
        )}
        <Button
          variant="primary"
          disabled={sending || sendable.length === 0 || faultCount > 0}
          aria-keyshortcuts="Control+Enter"
          onClick={() => trySending()}
        >
          <Send />
          {sending ? t(m.sending) : t(m.send, { count: sendable.length })}
        </Button>
      </div>
      {comparing && overtaken.length > 0 && (
        <ConflictDialog
          overtaken={overtaken}
          onReplace={() => trySending(true)}
          onKeep={() => {
            discard(overtaken);
            setComparing(false);
          }}
          onClose={() => setComparing(false)}
        />
      )}
    </div>
  );
}
