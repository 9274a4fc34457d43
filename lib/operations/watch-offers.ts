import type { Executor } from "@/db/client";
import { groupBy, unique } from "@/lib/collections";
import { energyText, formatDayPeriod } from "@/lib/i18n/format";
import { defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import { type Limit, admit, limitNames, limitRule } from "@/lib/market/limits";
import { ignoresDeviation } from "@/lib/market/offer-warnings";
import { type Instant, PERIOD_MS } from "@/lib/market/periods";
import { sum } from "@/lib/market/quantities";
import { nextDeadline } from "@/lib/market/schedule";
import { DIRECTIONS, type Direction, directionWords } from "@/lib/market/terms";
import { roomIn } from "@/lib/market/unit-state";
import { type Notice, notify } from "@/lib/notifications/notify";
import type { Offer } from "@/lib/offers/standing-offers";
import { unclearedOffers } from "@/lib/offers/uncleared-offers";
import { unitsByCode } from "@/lib/register/known-units";
import { editorHref } from "@/lib/routes";
import type { Work } from "@/lib/verbs/verb";
import { parameterHistory } from "./parameter-history";
import { loadUnitStates } from "./unit-states";

const m = defineMessages({
  cut: [
    "La oferta {direction} de {unit} para {period} se recortaría de {offered} a {admitted} por {limit} ({rule}).",
    "The {direction} offer of {unit} for {period} would be cut from {offered} to {admitted} by {limit} ({rule}).",
  ],
  more: [
    "{count, plural, one {Se recortaría también # oferta más} other {Se recortarían también # ofertas más}}, de {units}.",
    "{count, plural, one {# more ladder} other {# more ladders}} would be cut too, of {units}.",
  ],
});

/** What a change of data does to one standing ladder. */
export interface OfferEffect {
  unitCode: string;
  participantCode: string;
  periodStart: Instant;
  direction: Direction;
  offeredTenths: number;
  /** The energy that LIMIT admits without the change, and with it. */
  beforeTenths: number;
  afterTenths: number;
  limitedBy: Limit;
  /** Some block loses energy that it had. */
  cut: boolean;
  /** OFFER-9: the ladder now ignores a notified deviation, and did not before. */
  ignoresDeviation: boolean;
}

export interface Effects {
  effects: OfferEffect[];
}

type Standing = Omit<OfferEffect, "beforeTenths" | "afterTenths" | "cut"> & { admitted: number[] };

const UNITS_NAMED = 5;

/** In time order. */
async function offersYetToClear({ tx, now }: Work, unitCodes: string[]): Promise<Offer[]> {
  if (unitCodes.length === 0) return [];
  return unclearedOffers(tx, unitCodes, nextDeadline(await parameterHistory(tx), now, "lastRunAt").periodStart);
}

async function measure(tx: Executor, offers: Offer[]): Promise<Map<string, Standing>> {
  const ladders = new Map<string, Standing>();
  const [first, last] = [offers[0], offers.at(-1)];
  if (!first || !last) return ladders;
  const codes = unique(offers.map((offer) => offer.unitCode));
  const [units, stateOf] = await Promise.all([
    unitsByCode(tx, codes),
    loadUnitStates(tx, codes, { startsAt: first.periodStart, endsAt: last.periodStart + PERIOD_MS }),
  ]);
  for (const { id, unitCode, periodStart, ...offer } of offers) {
    const unit = units.get(unitCode);
    const state = unit && stateOf(unit, periodStart);
    if (!unit || !state?.capacityTenths) continue;
    for (const direction of DIRECTIONS) {
      const room = roomIn(state, direction);
      const admitted = admit(offer[direction], room.tenths);
      ladders.set(`${id} ${direction}`, {
        unitCode,
        participantCode: unit.participantCode,
        periodStart,
        direction,
        offeredTenths: sum(offer[direction].map((block) => block.energyTenths)),
        admitted,
        limitedBy: room.limitedBy,
        ignoresDeviation: ignoresDeviation(sum(admitted), direction, state),
      });
    }
  }
  return ladders;
}

function effectOn({ admitted, ...ladder }: Standing, before: Standing | undefined): OfferEffect[] {
  // An offer lapses when its unit changes hands, and the new holder must learn nothing of it.
  if (before?.participantCode !== ladder.participantCode) return [];
  const effect = {
    ...ladder,
    beforeTenths: sum(before.admitted),
    afterTenths: sum(admitted),
    cut: before.admitted.some((tenths, block) => tenths > (admitted[block] ?? 0)),
    ignoresDeviation: ladder.ignoresDeviation && !before.ignoresDeviation,
  };
  return effect.cut || effect.ignoresDeviation || effect.afterTenths !== effect.beforeTenths ? [effect] : [];
}

function cutNotice([first, ...rest]: OfferEffect[]): Notice[] {
  if (!first) return [];
  const cut = fill(m.cut, {
    direction: directionWords[first.direction],
    unit: first.unitCode,
    period: formatDayPeriod(first.periodStart),
    offered: energyText(first.offeredTenths),
    admitted: energyText(first.afterTenths),
    limit: limitNames[first.limitedBy],
    rule: limitRule(first.limitedBy),
  });
  const codes = unique(rest.map((effect) => effect.unitCode));
  const units = codes.slice(0, UNITS_NAMED).join(", ") + (codes.length > UNITS_NAMED ? "…" : "");
  return [
    {
      to: { participantCode: first.participantCode, role: "trader" },
      topic: "offers",
      urgent: true,
      text: rest.length > 0 ? joinTexts([cut, fill(m.more, { count: rest.length, units })]) : cut,
      href: editorHref(first.unitCode, first.periodStart),
    },
  ];
}

/**
 * Makes a change to data that LIMIT reads, and returns what it does to these units' offers that are yet to clear.
 * Each participant's traders get one notice of the ladders that it newly cuts.
 */
export async function watchOffers(
  work: Work,
  unitCodes: readonly string[],
  change: () => PromiseLike<unknown>,
): Promise<OfferEffect[]> {
  const offers = await offersYetToClear(work, unique(unitCodes));
  const before = await measure(work.tx, offers);
  await change();
  const effects = [...(await measure(work.tx, offers))].flatMap(([key, after]) => effectOn(after, before.get(key)));
  const cuts = groupBy(
    effects.filter((effect) => effect.cut),
    (effect) => effect.participantCode,
  );
  await notify(work, [...cuts.values()].flatMap(cutNotice));
  return effects;
}
