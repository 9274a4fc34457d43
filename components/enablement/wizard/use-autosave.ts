import { useCallback, useEffect, useRef, useState } from "react";
import { saveDraftAction } from "@/app/enablement/actions";
import { callAction } from "@/components/ui/form/call-action";
import type { StoredDossier } from "@/db/schema/enablement";
import type { Fault, Outcome } from "@/lib/market/fault";

const TYPING_PAUSE_MS = 800;

type Saved = Outcome<{ revision: number }>;

export interface Autosave {
  saved: boolean;
  faults: Fault[];
  /** Saves what is unsaved. With `overwrite` it does so even if someone else has saved since. */
  flush: (overwrite?: boolean) => Promise<Saved>;
}

/** Saves a draft at each pause in the typing and on leaving it, one save at a time. */
export function useAutosave(id: number, firstRevision: number, dossier: StoredDossier): Autosave {
  const typed = JSON.stringify(dossier);
  const [shown, setShown] = useState({ stored: typed, faults: [] as Fault[] });
  const progress = useRef({ typed, stored: typed, revision: firstRevision });
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  const flush = useCallback(
    (overwrite = false): Promise<Saved> => {
      const save = async (): Promise<Saved> => {
        const { typed: sending, stored, revision } = progress.current;
        if (sending === stored && !overwrite) {
          setShown({ stored, faults: [] });
          return { ok: true, value: { revision } };
        }
        const input = { id, revision: overwrite ? null : revision, dossier: JSON.parse(sending) as StoredDossier };
        const outcome = await callAction(() => saveDraftAction(input));
        if (outcome.ok) Object.assign(progress.current, { stored: sending, revision: outcome.value.revision });
        setShown({ stored: progress.current.stored, faults: outcome.ok ? [] : outcome.faults });
        return outcome;
      };
      const saving = queue.current.then(save, save);
      queue.current = saving;
      return saving;
    },
    [id],
  );

  useEffect(() => {
    progress.current.typed = typed;
    const pause = setTimeout(flush, TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  }, [typed, flush]);

  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => {
      if (progress.current.typed !== progress.current.stored) event.preventDefault();
    };
    window.addEventListener("beforeunload", warn);
    return () => {
      window.removeEventListener("beforeunload", warn);
      void flush();
    };
  }, [flush]);

  return { saved: shown.stored === typed, faults: shown.faults, flush };
}
