"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useT } from "@/components/ui/locale";
import { DraftDifferences } from "./draft-differences";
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
      <DraftDifferences views={overtaken} />
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" onClick={onReplace}>
          {t(m.replaceTheirs)}
        </Button>
        <Button onClick={onKeep}>{t(m.keepTheirs)}</Button>
      </div>
    </Dialog>
  );
}
