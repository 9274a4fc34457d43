import { groupBy, keyBy } from "@/lib/collections";
import { energyText, formatDayPeriod, priceText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import type { Difference } from "@/lib/market/claims-differences";
import { directionOf, directionWords } from "@/lib/market/terms";
import type { Notice } from "@/lib/notifications/notify";
import type { ResultSummary, ResultUnit } from "@/lib/results/current-results";
import { operatorAlerts, programmeBefore } from "@/lib/results/result-notices";
import { resultHref } from "@/lib/routes";

const m = defineMessages({
  published: ["Versión {version} del resultado de {period}.", "Version {version} of the result for {period}."],
  price: ["Precio marginal: {after} (antes {before}).", "Marginal price: {after} (was {before})."],
  noPrice: ["sin precio", "no price"],
  nothing: ["sin asignación", "no assignment"],
  moved: [
    "{unit}: {after} (antes {before}), nuevo programa {programme}.",
    "{unit}: {after} (was {before}), new programme {programme}.",
  ],
  kept: ["{unit} mantiene {after}, al nuevo precio.", "{unit} keeps {after}, at the new price."],
  more: [
    "Y {count, plural, one {# unidad} other {# unidades}} más.",
    "And {count, plural, one {# more unit} other {# more units}}.",
  ],
});

const UNITS_NAMED = 5;

function assignmentText(signedTenths: number): Text {
  if (signedTenths === 0) return m.nothing;
  return joinTexts([energyText(Math.abs(signedTenths)), directionWords[directionOf(signedTenths)]]);
}

const priceOf = ({ marginalPriceCents }: ResultSummary): Text =>
  marginalPriceCents === null ? m.noPrice : priceText(marginalPriceCents);

/** CLAIM-3: everyone affected is told, each of its own units alone. `entries` has the latest programme last. */
export function rerunNotices(
  before: ResultSummary,
  after: ResultSummary,
  differences: readonly Difference[],
  entries: readonly Pick<ResultUnit, "unitCode" | "entry">[],
): Notice[] {
  const entryOf = keyBy(entries, (each) => each.unitCode);
  const unitText = (difference: Difference): Text => {
    const entry = entryOf.get(difference.unitCode);
    return fill(difference.effect === "repriced" ? m.kept : m.moved, {
      unit: difference.unitCode,
      before: assignmentText(difference.before.signedTenths),
      after: assignmentText(difference.after.signedTenths),
      programme: energyText((entry ? programmeBefore(entry) : 0) + difference.after.signedTenths),
    });
  };
  const opening = [fill(m.published, { version: after.version, period: formatDayPeriod(after.periodStart) })];
  if (before.marginalPriceCents !== after.marginalPriceCents)
    opening.push(fill(m.price, { before: priceOf(before), after: priceOf(after) }));

  const largestFirst = differences.toSorted((a, b) => Math.abs(b.movedTenths) - Math.abs(a.movedTenths));
  const notices = [...groupBy(largestFirst, (each) => each.participantCode)].map(([participantCode, own]): Notice => {
    const more = own.length > UNITS_NAMED ? [fill(m.more, { count: own.length - UNITS_NAMED })] : [];
    return {
      to: { participantCode },
      topic: "results",
      urgent: own.some((each) => each.movedTenths !== 0),
      text: joinTexts([joinTexts(opening), ...own.slice(0, UNITS_NAMED).map(unitText), ...more], "\n"),
      href: resultHref(after.periodStart),
    };
  });
  return [...notices, ...operatorAlerts(after)];
}
