import { energyText, formatDateTime, formatDayPeriod, priceText } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, fault } from "./fault";
import type { Parameters } from "./parameters";
import type { Instant } from "./periods";
import { PRICE, type Scale, isFault } from "./quantities";
import { deadlinesOf, phaseAt } from "./schedule";
import type { Block } from "./terms";
import type { UnitState } from "./unit-state";

const m = defineMessages({
  notEnabled: ["{unit} no está habilitada para {period}.", "{unit} is not enabled for {period}."],
  closed: ["La recepción de ofertas para {period} cerró el {time}.", "The gate for {period} closed on {time}."],
  tooFar: ["Las ofertas para {period} se admiten desde el {time}.", "Offers for {period} are taken from {time}."],
  numbering: [
    "Los bloques se numeran seguidos desde 1: aquí corresponde el {expected}, no el {found}.",
    "Blocks are numbered consecutively from 1: this should be {expected}, not {found}.",
  ],
  tooMany: ["Cada sentido admite como máximo {max} bloques.", "A ladder takes at most {max} blocks."],
  noEnergy: ["Falta la energía del bloque.", "The block has no energy."],
  noPrice: [
    "Falta el precio del bloque; vacío no cuenta como cero.",
    "The block has no price; empty does not count as zero.",
  ],
  notPositive: ["La energía debe ser mayor que cero.", "The energy must be above zero."],
  belowFloor: ["El precio es inferior al mínimo de {bound}.", "The price is below the floor of {bound}."],
  aboveCeiling: ["El precio supera el máximo de {bound}.", "The price is above the ceiling of {bound}."],
  notFirst: ["Solo el bloque 1 puede ser indivisible.", "Only block 1 may be indivisible."],
  tooLarge: ["Un bloque indivisible no puede superar {bound}.", "An indivisible block cannot exceed {bound}."],
});

/** An offered price is read with no bound of its own, so that OFFER-6 is the rule that refuses an extreme one. */
export const OFFERED_PRICE: Scale = { ...PRICE, max: Number.MAX_SAFE_INTEGER };

/** A block as it was sent or typed. A figure is its integer, `null` if missing, or why it could not be read. */
export interface BlockEntry {
  /** The block's number, where the sender states one. */
  number?: number | null;
  energy: number | Fault | null;
  price: number | Fault | null;
  indivisible: boolean;
}

export interface CheckedLadder {
  /** The blocks that could be read; all of them when there is no fault. */
  blocks: Block[];
  /** With paths such as `[2, "price"]`. */
  faults: Fault[];
}

function energyFault({ energy }: BlockEntry): Fault | null {
  if (energy === null) return fault("OFFER-6", m.noEnergy);
  if (isFault(energy)) return energy;
  return energy > 0 ? null : fault("OFFER-6", m.notPositive);
}

function priceFault({ price }: BlockEntry, parameters: Parameters): Fault | null {
  if (price === null) return fault("OFFER-6", m.noPrice);
  if (isFault(price)) return price;
  const floor = parameters.priceFloorCents ?? -PRICE.max;
  const ceiling = parameters.priceCeilingCents ?? PRICE.max;
  if (price < floor) return fault("OFFER-6", m.belowFloor, { bound: priceText(floor) });
  if (price > ceiling) return fault("OFFER-6", m.aboveCeiling, { bound: priceText(ceiling) });
  return null;
}

function indivisibleFault({ energy, indivisible }: BlockEntry, index: number, parameters: Parameters): Fault | null {
  if (!indivisible) return null;
  if (index > 0) return fault("OFFER-7", m.notFirst);
  const bound = parameters.maxIndivisibleTenths;
  const tooLarge = bound !== null && typeof energy === "number" && energy > bound;
  return tooLarge ? fault("OFFER-7", m.tooLarge, { bound: energyText(bound) }) : null;
}

/** OFFER-5 to 7. The editor, the server action, the API and the importer all judge a ladder here. */
export function checkLadder(entries: readonly BlockEntry[], parameters: Parameters): CheckedLadder {
  const blocks: Block[] = [];
  const faults: Fault[] = [];
  let expected = 1;
  entries.forEach((entry, index) => {
    const add = (field: string, found: Fault | null): void => {
      if (found) faults.push({ ...found, path: [index, field] });
    };
    const found = entry.number ?? expected;
    if (found !== expected) add("block", fault("OFFER-5", m.numbering, { expected, found }));
    expected = found + 1;
    if (index === parameters.maxBlocks) add("block", fault("OFFER-5", m.tooMany, { max: parameters.maxBlocks }));
    add("energyMWh", energyFault(entry));
    add("price", priceFault(entry, parameters));
    add("indivisible", indivisibleFault(entry, index, parameters));
    if (typeof entry.energy === "number" && typeof entry.price === "number") {
      blocks.push({ energyTenths: entry.energy, priceCents: entry.price, indivisible: entry.indivisible });
    }
  });
  return { blocks, faults };
}

/** OFFER-3. A unit that can never offer has no state. */
export function checkEnabled(unitCode: string, periodStart: Instant, state: UnitState | null): Fault[] {
  if (state?.capacityTenths) return [];
  return [fault("OFFER-3", m.notEnabled, { unit: unitCode, period: formatDayPeriod(periodStart) }, ["unit"])];
}

/** OFFER-4. */
export function checkGate(periodStart: Instant, now: Instant, parameters: Parameters): Fault[] {
  const deadlines = deadlinesOf(periodStart, parameters);
  const phase = phaseAt(deadlines, now);
  if (phase === "open") return [];
  const [message, at] = phase === "not-yet" ? [m.tooFar, deadlines.opensAt] : [m.closed, deadlines.gateAt];
  return [
    fault("OFFER-4", message, { period: formatDayPeriod(periodStart), time: formatDateTime(at) }, ["periodStart"]),
  ];
}
