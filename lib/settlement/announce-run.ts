import { isDeepStrictEqual } from "node:util";
import type { statements } from "@/db/schema/settlement";
import { audit } from "@/lib/audit/record";
import { keyBy } from "@/lib/collections";
import { formatDay, moneyText } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { emptySummary, totalCents } from "@/lib/market/settlement/summary";
import { type Notice, notify } from "@/lib/notifications/notify";
import { settlementDayHref, statementHref } from "@/lib/routes";
import type { Work } from "@/lib/verbs/verb";
import { runKindNames } from "./labels";
import { type Run, daySubject } from "./runs";

const m = defineMessages({
  published: [
    "Publicada la liquidación n.º {number} del {day} ({kind}), para {count, plural, one {# sujeto} other {# sujetos}}.",
    "Run {number} of {day} published ({kind}), for {count, plural, one {# participant} other {# participants}}.",
  ],
  provisional: ["Liquidación provisional del {day}: {total}.", "Provisional statement for {day}: {total}."],
  final: ["Liquidación definitiva del {day}: {total}.", "Final statement for {day}: {total}."],
  correction: [
    "Corregida la liquidación del {day}: pasa de {before} a {total}.",
    "The statement for {day} is corrected: from {before} to {total}.",
  ],
});

type Stored = typeof statements.$inferSelect;

/** A correction is told only to those whose figures it changes. */
export async function announceRun(work: Work, run: Run, published: Stored[], earlier: Stored[]): Promise<void> {
  const day = formatDay(run.day);
  const previous = keyBy(earlier, (each) => each.participantCode);
  const notices = published.flatMap(({ participantCode, summary }): Notice[] => {
    const before = previous.get(participantCode)?.summary ?? emptySummary();
    if (run.kind === "correction" && isDeepStrictEqual(before.cents, summary.cents)) return [];
    const amounts = { total: moneyText(totalCents(summary)), before: moneyText(totalCents(before)) };
    const href = statementHref(run.day, { run: run.number });
    return [{ to: { participantCode }, topic: "settlement", text: fill(m[run.kind], { day, ...amounts }), href }];
  });
  const summary = fill(m.published, { number: run.number, day, kind: runKindNames[run.kind], count: published.length });
  await audit(work, { action: "settlement.publish", subject: daySubject(run.day), summary });
  await notify(work, [
    ...notices,
    { to: "operators", topic: "settlement", text: summary, href: settlementDayHref(run.day) },
  ]);
}
