import type { OfferFault } from "@/db/schema/offers";
import { cellKey } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, under } from "@/lib/market/fault";
import { checkEnabled, checkGate, checkLadder } from "@/lib/market/offer-rules";
import { ladderWarnings } from "@/lib/market/offer-warnings";
import { parametersFor } from "@/lib/market/parameters";
import type { Instant } from "@/lib/market/periods";
import { DIRECTIONS, type Ladders } from "@/lib/market/terms";
import type { Circumstances } from "./circumstances";
import type { SentOffer, Submission } from "./submission";

const m = defineMessages({
  notYours: ["{unit} no es una unidad de su empresa.", "{unit} is not one of your company's units."],
  overtaken: [
    "La oferta de {unit} para {period} ha cambiado entretanto: ahora rige la versión {version}.",
    "The offer of {unit} for {period} has changed meanwhile: version {version} now stands.",
  ],
  repeated: [
    "{unit} figura más de una vez para {period}; rige la última.",
    "{unit} appears more than once for {period}; the last one stands.",
  ],
});

export interface Judgement {
  faults: OfferFault[];
  warnings: OfferFault[];
  /** What to store if there is no fault, in the order sent. */
  versions: (Ladders & { unitCode: string; participantCode: string; periodStart: Instant; version: number })[];
}

/** Annex I.1 and the warnings of OFFER-9. */
function judgeOffers(
  { now, history, units, stateOf, dayAhead, latest }: Circumstances,
  participantCode: string,
  sent: SentOffer[],
): Judgement {
  const judgement: Judgement = { faults: [], warnings: [], versions: [] };
  const written = new Map<string, number>();

  for (const offer of sent) {
    const { unitCode, periodStart, replaces } = offer;
    const place = (list: OfferFault[], found: Fault[], ...at: string[]): void => {
      for (const each of under(["offers", offer.index, ...at], found))
        list.push({ ...each, unitCode, periodStart: periodStart ?? undefined });
    };
    const parameters = parametersFor(history, periodStart ?? now);
    const unit = units.get(participantCode)?.get(unitCode);
    if (!unit) place(judgement.faults, [fault("OFFER-2", m.notYours, { unit: unitCode }, ["unit"])]);
    if (periodStart === null) {
      for (const direction of DIRECTIONS)
        place(judgement.faults, checkLadder(offer[direction], parameters).faults, direction);
      continue;
    }

    const named = (): { unit: string; period: string } => ({ unit: unitCode, period: formatDayPeriod(periodStart) });
    const state = unit ? stateOf(unit, periodStart) : null;
    const key = cellKey({ unitCode, periodStart });
    const { version, sender } = latest.get(key) ?? { version: 0, sender: null };
    if (unit) place(judgement.faults, checkEnabled(unitCode, periodStart, state));
    place(judgement.faults, checkGate(periodStart, now, parameters));
    if (unit && sender === unit.participantCode && replaces !== null && replaces !== version) {
      place(judgement.faults, [fault(PORTAL_RULES.conflict, m.overtaken, { ...named(), version }, ["replaces"])]);
    }
    if (written.has(key)) place(judgement.warnings, [fault("OFFER-1", m.repeated, named())]);

    const ladders: Ladders = { up: [], down: [] };
    for (const direction of DIRECTIONS) {
      const { blocks, faults } = checkLadder(offer[direction], parameters);
      ladders[direction] = blocks;
      place(judgement.faults, faults, direction);
      if (state && faults.length === 0) {
        place(
          judgement.warnings,
          ladderWarnings(blocks, direction, state, dayAhead.get(periodStart) ?? null),
          direction,
        );
      }
    }
    const next = (written.get(key) ?? version) + 1;
    written.set(key, next);
    judgement.versions.push({ unitCode, periodStart, participantCode, version: next, ...ladders });
  }
  return judgement;
}

/** Everything wrong with a submission: what its file's reader found, its shape, and the rules. */
export function judgeSubmission(circumstances: Circumstances, submission: Submission): Judgement {
  const { participantCode, sent, count, shapeFaults, readFaults, restate = (found) => found } = submission;
  const { faults, warnings, versions } = judgeOffers(circumstances, participantCode, sent);
  const own = [...(count === 0 && readFaults.length > 0 ? [] : shapeFaults), ...faults];
  return { faults: [...readFaults, ...own.map(restate)], warnings: warnings.map(restate), versions };
}
