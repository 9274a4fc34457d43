import { energyText, formatDayPeriod, priceText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { directionWords } from "@/lib/market/terms";
import type { ResultSummary } from "./current-results";

const m = defineMessages({
  missed: [
    "{period} no se casó a tiempo y queda sin resultado.",
    "{period} was not cleared in time and has no result.",
  ],
  notCalled: ["{period}: no convocado.", "{period}: not called."],
  nothing: [
    "{period}: ninguna oferta {direction} pudo asignarse.",
    "{period}: no {direction} offer could be assigned.",
  ],
  cleared: ["{period}: {energy} {direction} a {price}.", "{period}: {energy} {direction} at {price}."],
});

export function resultHeadline(result: ResultSummary): Text {
  const period = formatDayPeriod(result.periodStart);
  if (result.direction === null) return fill(result.status === "missed" ? m.missed : m.notCalled, { period });
  const direction = directionWords[result.direction];
  if (result.marginalPriceCents === null) return fill(m.nothing, { period, direction });
  return fill(m.cleared, {
    period,
    direction,
    energy: energyText(result.assignedTenths),
    price: priceText(result.marginalPriceCents),
  });
}
