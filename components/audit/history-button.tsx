"use client";

import { type ReactNode, useState } from "react";
import { readHistoryAction } from "@/app/operator/audit/actions";
import { FaultsAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { callAction } from "@/components/ui/form/call-action";
import { useT } from "@/components/ui/locale";
import { common } from "@/components/ui/messages";
import type { AuditView } from "@/lib/audit/read-audit";
import type { Outcome } from "@/lib/market/fault";
import { HistoryList } from "./history-list";
import { m } from "./messages";

interface HistoryButtonProps {
  subject: string | string[];
  /** What it is the history of, for the dialog's title. */
  name: string;
  /** Only the entries of this action. */
  action?: string;
}

/** For a row of a table: the history is fetched when it is asked for. */
export function HistoryButton({ subject, name, action }: HistoryButtonProps): ReactNode {
  const t = useT();
  const [open, setOpen] = useState(false);
  const [found, setFound] = useState<Outcome<AuditView[]> | null>(null);
  const show = async (): Promise<void> => {
    setFound(null);
    setOpen(true);
    setFound(await callAction(() => readHistoryAction({ subjects: [subject].flat(), action })));
  };
  return (
    <>
      <Button small variant="ghost" aria-haspopup="dialog" onClick={show}>
        {t(common.history)}
      </Button>
      {open && (
        <Dialog wide title={t(m.historyOf, { name })} onClose={() => setOpen(false)}>
          {found === null && (
            <p role="status" className="text-muted">
              {t(m.loading)}
            </p>
          )}
          {found?.ok === false && <FaultsAlert faults={found.faults} />}
          {found?.ok && (
            <div className="rounded-lg border">
              <HistoryList entries={found.value} />
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}
