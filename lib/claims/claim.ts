import type { claimEvents, claims } from "@/db/schema/claims";
import { formatDayPeriod } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, inEachLocale, joinTexts } from "@/lib/i18n/text";
import { conceptNames } from "@/lib/market/settlement/lines";

export type Claim = typeof claims.$inferSelect;
export type ClaimEvent = typeof claimEvents.$inferSelect;

const m = defineMessages({
  claim: ["Reclamación {number}", "Claim {number}"],
  anomaly: ["Anomalía {number}", "Anomaly {number}"],
  result: ["Resultado v{version}", "Result v{version}"],
  statement: ["Liquidación", "Statement"],
  block: ["bloque {block}", "block {block}"],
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

/** `Result v1 · NORTE1 · block 2` */
export function claimSubject(claim: Partial<Pick<Claim, "resultVersion" | "unitCode" | "block" | "concept">>): Text {
  const { resultVersion, unitCode, block, concept } = claim;
  const parts = [
    resultVersion ? fill(m.result, { version: resultVersion }) : m.statement,
    ...(concept ? [conceptNames[concept]] : []),
    ...(unitCode ? [inEachLocale(() => unitCode)] : []),
    ...(block ? [fill(m.block, { block })] : []),
  ];
  return joinTexts(parts, " · ");
}
