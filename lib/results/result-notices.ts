import { groupBy } from "@/lib/collections";
import { energyText, formatDayPeriod } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { directionOf, directionWords, inOwnSense } from "@/lib/market/terms";
import type { Notice } from "@/lib/notifications/notify";
import { hourDeskHref, resultHref } from "@/lib/routes";
import type { ResultSummary, ResultUnit } from "./current-results";
import { resultHeadline } from "./headline";
import type { PeriodRun } from "./run-period";

const m = defineMessages({
  assigned: [
    "{unit}: {energy} {direction}, nuevo programa {programme}.",
    "{unit}: {energy} {direction}, new programme {programme}.",
  ],
  more: [
    "Y {count, plural, one {# unidad} other {# unidades}} más.",
    "And {count, plural, one {# more unit} other {# more units}}.",
  ],
  leftOut: [
    "La oferta de {unit} para {period} quedó fuera de la casación: la unidad ya no está habilitada (ENABLE-5).",
    "The offer of {unit} for {period} was left out of the clearing: the unit is no longer enabled (ENABLE-5).",
  ],
  uncovered: ["Quedan {energy} sin cubrir.", "{energy} are uncovered."],
  late: ["Publicado con retraso.", "Published late."],
});

const UNITS_NAMED = 5;

type Holding = Pick<ResultUnit, "unitCode" | "signedTenths" | "entry">;

/** Signed, as in the operating programme. */
export function programmeBefore({ entry }: Pick<ResultUnit, "entry">): number {
  return inOwnSense(entry.kind, entry.programmeTenths);
}

function holdingsText(holdings: Holding[]): Text[] {
  const named = holdings.slice(0, UNITS_NAMED).map((holding) =>
    fill(m.assigned, {
      unit: holding.unitCode,
      energy: energyText(Math.abs(holding.signedTenths)),
      direction: directionWords[directionOf(holding.signedTenths)],
      programme: energyText(programmeBefore(holding) + holding.signedTenths),
    }),
  );
  return holdings.length > UNITS_NAMED ? [...named, fill(m.more, { count: holdings.length - UNITS_NAMED })] : named;
}

/** The operator hears of a result only when something is wrong with it. */
export function operatorAlerts(result: ResultSummary): Notice[] {
  const troubles = [
    ...(result.uncoveredTenths > 0 ? [fill(m.uncovered, { energy: energyText(result.uncoveredTenths) })] : []),
    ...(result.late ? [m.late] : []),
  ];
  if (troubles.length === 0) return [];
  const text = joinTexts([resultHeadline(result), ...troubles]);
  return [{ to: "operators", topic: "operations", urgent: true, text, href: hourDeskHref(result.periodStart) }];
}

/** RESULT-1: each holder is told its new programme. */
export function firstResultNotices(result: ResultSummary, run: PeriodRun): Notice[] {
  const href = resultHref(result.periodStart);
  const holders = groupBy(
    run.units.filter((unit) => unit.signedTenths !== 0),
    (unit) => unit.participantCode,
  );
  return [
    ...[...holders].map(([participantCode, holdings]): Notice => ({
      to: { participantCode },
      topic: "results",
      text: joinTexts([resultHeadline(result), ...holdingsText(holdings)], "\n"),
      href,
    })),
    ...run.data.leftOut.map(({ unit }): Notice => ({
      to: { participantCode: unit.participantCode },
      topic: "offers",
      urgent: true,
      text: fill(m.leftOut, { unit: unit.code, period: formatDayPeriod(result.periodStart) }),
      href,
    })),
    ...operatorAlerts(result),
  ];
}
