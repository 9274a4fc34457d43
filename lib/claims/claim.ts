import type { claimEvents, claims } from "@/db/schema/claims";
import { formatDayPeriod } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, inEachLocale } from "@/lib/i18n/text";

export type Claim = typeof claims.$inferSelect;
export type ClaimEvent = typeof claimEvents.$inferSelect;

const m = defineMessages({
  claim: ["Reclamación {number}", "Claim {number}"],
  anomaly: ["Anomalía {number}", "Anomaly {number}"],
});

/** `R-12`, or `A-13` for an anomaly: the number on the receipt. */
export function claimNumber({ id, kind }: Pick<Claim, "id" | "kind">): string {
  return `${kind === "anomaly" ? "A" : "R"}-${id}`;
}

export function claimName(claim: Pick<Claim, "id" | "kind">): Text {
  return fill(claim.kind === "anomaly" ? m.anomaly : m.claim, { number: claimNumber(claim) });
}

/** `Claim R-12, 02/03/2026 H12 (11:00–12:00)` */
export function claimTitle(claim: Pick<Claim, "id" | "kind" | "periodStart">): Text {
  return inEachLocale((locale) => `${claimName(claim)[locale]}, ${formatDayPeriod(claim.periodStart)}`);
}
