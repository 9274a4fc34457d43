"use client";

import { X } from "lucide-react";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { Button, LinkButton, buttonClass } from "@/components/ui/button";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import { formatTime } from "@/lib/i18n/format";
import { type Fault, PORTAL_RULES } from "@/lib/market/fault";
import type { Receipt } from "@/lib/offers/take-submissions";
import { receiptHref } from "@/lib/routes";
import { OfferFaults } from "../offer-faults";
import type { Edited } from "./day-edits";
import { m } from "./messages";

export type Reported = Receipt | Edited | Fault[];

const MOST_SHOWN = 3;

/** What came of the last sending, paste or tool. */
export function Report({ reported, onClose }: { reported: Reported; onClose: () => void }): ReactNode {
  const t = useT();
  const close = (
    <Button small variant="ghost" aria-label={t(common.close)} onClick={onClose}>
      <X />
    </Button>
  );
  if (Array.isArray(reported)) {
    const signIn = reported.some((fault) => fault.rule === PORTAL_RULES.signIn) && (
      <a className={buttonClass({ small: true })} href="/sign-in" target="_blank">
        {t(common.signInAgain)}
      </a>
    );
    return (
      <Alert
        tone="danger"
        actions={
          <>
            {signIn}
            {close}
          </>
        }
      >
        <OfferFaults
          faults={reported.slice(0, MOST_SHOWN).map((fault) => ({ ...fault, path: [] }))}
          total={reported.length}
        />
      </Alert>
    );
  }
  if ("changed" in reported) {
    return (
      <Alert tone={reported.changed > 0 ? "accent" : "warn"} actions={close}>
        {reported.changed > 0 ? t(m.changedPeriods, { count: reported.changed }) : t(m.nothingOpen)}{" "}
        {reported.skipped > 0 && t(m.skipped, { count: reported.skipped })}
      </Alert>
    );
  }
  const notes = reported.accepted ? reported.warnings : reported.faults;
  return (
    <Alert
      tone={reported.accepted ? "good" : "danger"}
      title={
        reported.accepted
          ? t(m.taken, { count: reported.offerCount, time: formatTime(reported.receivedAt, true) })
          : t(m.refused)
      }
      actions={
        <>
          <LinkButton small href={receiptHref(reported.id)}>
            {t(m.seeReceipt)}
          </LinkButton>
          {close}
        </>
      }
    >
      {notes.length > 0 && <OfferFaults faults={notes.slice(0, MOST_SHOWN)} total={notes.length} />}
    </Alert>
  );
}
