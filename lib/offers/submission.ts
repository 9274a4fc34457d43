import { z } from "zod";
import type { OfferFault } from "@/db/schema/offers";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { code, jsonPeriodStart, tryInput } from "@/lib/market/input";
import { type BlockEntry, OFFERED_PRICE } from "@/lib/market/offer-rules";
import type { Instant } from "@/lib/market/periods";
import { ENERGY, type Scale, fromNumber } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";

const m = defineMessages({
  empty: ["El envío no contiene ninguna oferta.", "The submission holds no offer."],
  notANumber: ["Debe ser un número JSON, sin comillas.", "It must be a JSON number, with no quotes."],
  stray: [
    "El campo {name} no existe: los bloques van en «up» y «down».",
    "There is no field {name}: blocks go in “up” and “down”.",
  ],
});

export const MAX_OFFERS = 60_000;

const figureJson = z.number().nullish();
const blockJson = z.object({
  block: z.number().int().nullish(),
  energyMWh: figureJson,
  price: figureJson,
  indivisible: z.boolean().nullish(),
});

const ladderOf = <Block extends z.ZodType>(block: Block): z.ZodOptional<z.ZodNullable<z.ZodArray<Block>>> =>
  z.array(block).max(1000).nullish();

const anyList = z.array(z.unknown()).max(MAX_OFFERS);

export const offerJson = z.object({
  unit: code,
  periodStart: jsonPeriodStart,
  up: ladderOf(blockJson),
  down: ladderOf(blockJson),
  /** The version that the sender last saw, 0 for none. If another stands by now, the submission is refused. */
  replaces: z.number().int().min(0).nullish(),
});

// What can be judged apart is read apart, so that a bad value is listed beside the other faults rather than instead of them.
const anything = z.unknown().optional();
const looseLadder = ladderOf(blockJson.extend({ energyMWh: anything, price: anything }));
const looseOffer = offerJson.extend({ periodStart: anything, up: looseLadder, down: looseLadder }).loose();

/** One offer as every channel sends it. */
export type OfferJson = z.input<typeof offerJson>;

export interface SentOffer extends Record<Direction, BlockEntry[]> {
  /** Its place in the submission. */
  index: number;
  unitCode: string;
  /** `null` if it could not be read, which is then one of the submission's faults. */
  periodStart: Instant | null;
  replaces: number | null;
}

function figure(value: unknown, scale: Scale): number | Fault | null {
  if (value === null || value === undefined) return null;
  return typeof value === "number" ? fromNumber(value, scale) : fault("NUM-1", m.notANumber);
}

function entriesOf(blocks: z.output<typeof looseLadder>): BlockEntry[] {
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
    const read = tryInput(looseOffer, each, ["offers", index]);
    if (!read.ok) return faults.push(...read.faults);
    const { unit, periodStart, up, down, replaces, ...unknown } = read.value;
    const period = tryInput(jsonPeriodStart, periodStart, ["offers", index, "periodStart"]);
    if (!period.ok) faults.push(...period.faults);
    // A misspelt ladder would otherwise be taken as an empty one, and withdraw what stands.
    const [stray] = Object.entries(unknown).find(([, value]) => typeof value === "object" && value !== null) ?? [];
    if (stray !== undefined && (!up || !down))
      faults.push(fault(PORTAL_RULES.input, m.stray, { name: JSON.stringify(stray.slice(0, 40)) }, ["offers", index]));
    sent.push({
      index,
      unitCode: unit,
      periodStart: period.ok ? period.value : null,
      up: entriesOf(up),
      down: entriesOf(down),
      replaces: replaces ?? null,
    });
  });
  return { sent, shapeFaults: faults, count: list.value.length };
}
