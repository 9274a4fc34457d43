import { sql } from "drizzle-orm";
import type { Executor } from "@/db/client";
import { preparedSql } from "@/db/prepared";
import type { OfferFault } from "@/db/schema/offers";
import { cellKey } from "@/lib/collections";
import { formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, under } from "@/lib/market/fault";
import { checkEnabled, checkGate, checkLadder } from "@/lib/market/offer-rules";
import { ladderWarnings } from "@/lib/market/offer-warnings";
import { parametersFor } from "@/lib/market/parameters";
import { type Instant, PERIOD_MS } from "@/lib/market/periods";
import { DIRECTIONS, type Ladders } from "@/lib/market/terms";
import { dayAheadPricesIn } from "@/lib/operations/day-ahead-prices";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { loadUnitStates } from "@/lib/operations/unit-states";
import type { Unit } from "@/lib/register/known-units";
import type { SentOffer } from "./submission";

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
  versions: (Ladders & { unitCode: string; periodStart: Instant; version: number })[];
}

// One look-up in the index for each offer, however many versions it has had.
const readLatest = preparedSql<{ version: number; sender: string | null }>(sql`
  select coalesce(version, 0) as version, participant_code as sender
  from unnest(${sql.placeholder("unitCodes")}::text[], ${sql.placeholder("periods")}::float8[]) with ordinality sent (unit, period, place)
  left join lateral (
    select version, participant_code from offers
    where unit_code = unit and period_start = to_timestamp(period / 1000) order by version desc limit 1
  ) latest on true
  order by place`);

/** Annex I.1 and the warnings of OFFER-9. `ownUnits` are those of the units named that are the sender's. */
export async function judgeSubmission(
  executor: Executor,
  now: Instant,
  ownUnits: Map<string, Unit>,
  sent: SentOffer[],
): Promise<Judgement> {
  const judgement: Judgement = { faults: [], warnings: [], versions: [] };
  const periods = sent.map((offer) => offer.periodStart).sort((a, b) => a - b);
  const span = { startsAt: periods[0] ?? now, endsAt: (periods.at(-1) ?? now) + PERIOD_MS };
  const codes = [...ownUnits.keys()];
  const [history, stateOf, dayAhead, latest] = await Promise.all([
    parameterHistory(executor),
    loadUnitStates(executor, codes, span),
    dayAheadPricesIn(executor, span),
    readLatest(executor, {
      unitCodes: sent.map((offer) => offer.unitCode),
      periods: sent.map((offer) => offer.periodStart),
    }),
  ]);
  const written = new Map<string, number>();

  for (const [position, offer] of sent.entries()) {
    const { unitCode, periodStart, replaces } = offer;
    const place = (list: OfferFault[], found: Fault[], ...at: string[]): void => {
      for (const each of under(["offers", offer.index, ...at], found)) list.push({ ...each, unitCode, periodStart });
    };
    const named = (): { unit: string; period: string } => ({ unit: unitCode, period: formatDayPeriod(periodStart) });
    const parameters = parametersFor(history, periodStart);
    const unit = ownUnits.get(unitCode);
    const state = unit ? stateOf(unit, periodStart) : null;
    const key = cellKey(offer);
    const { version, sender } = latest[position] ?? { version: 0, sender: null };

    place(
      judgement.faults,
      unit ? checkEnabled(unitCode, periodStart, state) : [fault("OFFER-2", m.notYours, named(), ["unit"])],
    );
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
    judgement.versions.push({ unitCode, periodStart, version: next, ...ladders });
  }
  return judgement;
}
