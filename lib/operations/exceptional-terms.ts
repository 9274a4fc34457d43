import type { EXCEPTIONAL_CAUSES } from "@/db/schema/operations";
import { defineMessages } from "@/lib/i18n/text";
import { type Instant, toIso } from "@/lib/market/periods";

export type ExceptionalCause = (typeof EXCEPTIONAL_CAUSES)[number];

export const causeNames = defineMessages<ExceptionalCause>({
  urgency: ["Urgencia", "Urgency"],
  "too-few-offers": ["Ofertas insuficientes", "Too few offers"],
  "systems-failure": ["Fallo de los sistemas", "Systems failure"],
  other: ["Otra causa justificada", "Another justified cause"],
});

/** A period's exceptional assignments are justified together, and share one history. */
export const exceptionalSubject = (periodStart: Instant): string => `exceptional:${toIso(periodStart)}`;
