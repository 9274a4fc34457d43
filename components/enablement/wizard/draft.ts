import { createContext, use } from "react";
import type { StoredDossier } from "@/db/schema/enablement";
import type { Setting } from "@/lib/market/enablement/dossier";
import type { Assessment } from "@/lib/market/enablement/requirements";

export interface Draft {
  /** As typed so far. */
  dossier: StoredDossier;
  setting: Setting;
  assessment: Assessment;
}

export const DraftContext = createContext<Draft | null>(null);

export function useDraft(): Draft {
  const draft = use(DraftContext);
  if (!draft) throw new Error("A step is outside its wizard");
  return draft;
}

/** The form's values as they are saved: texts are trimmed, and JSON turns an unreadable figure (`NaN`) into none. */
export function tidyDossier(values: unknown): StoredDossier {
  return JSON.parse(JSON.stringify(values, (_, value) => (typeof value === "string" ? value.trim() : value)));
}
