import { z } from "zod";
import type { OfferFault } from "@/db/schema/offers";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { code, jsonPeriodStart, tryInput } from "@/lib/market/input";
import { type BlockEntry, OFFERED_PRICE } from "@/lib/market/offer-rules";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, type Scale, fromNumber } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";

const m = defineMessages({ empty: ["El envío no contiene ninguna oferta.", "The submission holds no offer."] });

export const MAX_OFFERS = 60_000;

// Figures are read leniently, so that a bad one is listed beside the rules' other faults rather than instead of them.
const block = z.object({
  block: z.number().int().nullish(),
  energyMWh: z.number().nullish(),
  price: z.number().nullish(),
  indivisible: z.boolean().nullish(),
});

const ladder = z.array(block).max(1000).nullish();

const anyList = z.array(z.unknown()).max(MAX_OFFERS);

export const offerJson = z.object({
  unit: code,
  periodStart: jsonPeriodStart,
  up: ladder,
  down: ladder,
  /** The version that the sender last saw, 0 for none. If another stands by now, the submission is refused. */
  replaces: z.number().int().min(0).nullish(),
});

/** One offer as every channel sends it. */
export type OfferJson = z.input<typeof offerJson>;

export interface SentOffer extends Record<Direction, BlockEntry[]> {
  /** Its place in the submission. */
  index: number;
  unitCode: string;
  periodStart: Instant;
  replaces: number | null;
}

function figure(value: number | null | undefined, scale: Scale): number | Fault | null {
  return value === null || value === undefined ? null : fromNumber(value, scale);
}

function entriesOf(blocks: z.output<typeof ladder>): BlockEntry[] {
  return (blocks ?? []).map((each) => ({
    number: each.block,
    energy: figure(each.energyMWh, ENERGY),
    price: figure(each.price, OFFERED_PRICE),
    indivisible: each.indivisible ?? false,
  }));
}

interface ReadOffers {
  /** The offers that have the right shape. */
  sent: SentOffer[];
  shapeFaults: Fault[];
  count: number;
}

export interface Submission extends ReadOffers {
  participantCode: string;
  /** What a file adds: the faults that its reader found, and how to restate the rules' own by row and column. */
  readFaults: OfferFault[];
  restate?: (found: OfferFault) => OfferFault;
}

export function readOffers(offers: unknown): ReadOffers {
  const list = tryInput(anyList, offers, ["offers"]);
  if (!list.ok) return { sent: [], shapeFaults: list.faults, count: 0 };
  const sent: SentOffer[] = [];
  const faults = list.value.length === 0 ? [fault(PORTAL_RULES.input, m.empty, undefined, ["offers"])] : [];
  list.value.forEach((each, index) => {
    const read = tryInput(offerJson, each, ["offers", index]);
    if (!read.ok) return faults.push(...read.faults);
    const { unit, periodStart, up, down, replaces } = read.value;
    sent.push({
      index,
      unitCode: unit,
      periodStart,
      up: entriesOf(up),
      down: entriesOf(down),
      replaces: replaces ?? null,
    });
  });
  return { sent, shapeFaults: faults, count: list.value.length };
}
