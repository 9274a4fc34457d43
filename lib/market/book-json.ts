import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import type { BlockOutcome, Book, BookUnit, Clearing } from "./book";
import { clear } from "./clear";
import { PORTAL_RULES, fault } from "./fault";
import { addFault, because, jsonPeriodStart, jsonQuantity, parseInput } from "./input";
import type { Limit } from "./limits";
import { DEFAULT_PARAMETERS, DIVISIBLE_TIES } from "./parameters";
import { toIso } from "./periods";
import { ENERGY, PERCENT, PRICE, toNumber } from "./quantities";
import { type Block, DIRECTIONS, PRIORITIES, PROVIDER_KINDS } from "./terms";

const m = defineMessages({
  repeated: [
    "«{value}» ya figura en otra unidad; debe ser único.",
    "“{value}” is already on another unit; it must be unique.",
  ],
  negative: [
    "No puede ser negativo: en un libro, también las cifras del bombeo son positivas.",
    "It cannot be negative: in a book, a pump's figures are positive too.",
  ],
  noEnergy: ["La energía de un bloque debe ser mayor que cero.", "A block's energy must be above zero."],
});

const energy = jsonQuantity(ENERGY);
const figure = energy.refine((tenths) => tenths >= 0, because(PORTAL_RULES.input, m.negative));

const unitJson = z.object({
  code: z.string().min(1),
  kind: z.enum(PROVIDER_KINDS),
  priority: z.enum(PRIORITIES),
  arrival: z.number(),
  programmeMWh: figure,
  maxMWh: figure,
  availableMWh: figure.nullish(),
  securityMinMWh: figure.nullish(),
  securityMaxMWh: figure.nullish(),
  capacityMWh: figure.nullish(),
  blocks: z.array(
    z.object({
      energyMWh: energy.refine((tenths) => tenths > 0, because("OFFER-6", m.noEnergy)),
      price: jsonQuantity(PRICE),
      indivisible: z.boolean().nullish(),
    }),
  ),
});

export const bookJson = z.object({
  periodStart: jsonPeriodStart,
  direction: z.enum(DIRECTIONS),
  requirementMWh: energy.pipe(z.number().min(0)),
  parameters: z
    .object({
      overshootPercent: jsonQuantity(PERCENT).pipe(z.number().min(0)).nullish(),
      divisibleTies: z.enum(DIVISIBLE_TIES).nullish(),
    })
    .nullish(),
  units: z.array(unitJson).superRefine((units, context) => {
    for (const field of ["code", "arrival"] as const) {
      const seen = new Set<string | number>();
      units.forEach(({ [field]: value }, index) => {
        if (seen.has(value)) addFault(context, fault(PORTAL_RULES.input, m.repeated, { value }, [index, field]));
        seen.add(value);
      });
    }
  }),
});

export type BookJson = z.input<typeof bookJson>;

export function bookFromJson(json: unknown): Book {
  const { periodStart, direction, requirementMWh, parameters, units } = parseInput(bookJson, json);
  return {
    periodStart,
    direction,
    requirementTenths: requirementMWh,
    parameters: {
      overshootHundredths: parameters?.overshootPercent ?? DEFAULT_PARAMETERS.overshootHundredths,
      divisibleTies: parameters?.divisibleTies ?? DEFAULT_PARAMETERS.divisibleTies,
    },
    units: units.map((unit): BookUnit => ({
      code: unit.code,
      kind: unit.kind,
      priority: unit.priority,
      arrival: unit.arrival,
      programmeTenths: unit.programmeMWh,
      maxTenths: unit.maxMWh,
      availableTenths: unit.availableMWh ?? null,
      securityMinTenths: unit.securityMinMWh ?? null,
      securityMaxTenths: unit.securityMaxMWh ?? null,
      capacityTenths: unit.capacityMWh ?? null,
      blocks: unit.blocks.map((block) => ({
        energyTenths: block.energyMWh,
        priceCents: block.price,
        indivisible: block.indivisible ?? false,
      })),
    })),
  };
}

export interface BlockJson {
  energyMWh: number;
  price: number;
  indivisible: boolean;
}

export function blockToJson({ energyTenths, priceCents, indivisible }: Block): BlockJson {
  return { energyMWh: toNumber(energyTenths, ENERGY), price: toNumber(priceCents, PRICE), indivisible };
}

export function bookToJson(book: Book): BookJson {
  return {
    periodStart: toIso(book.periodStart),
    direction: book.direction,
    requirementMWh: toNumber(book.requirementTenths, ENERGY),
    parameters: {
      overshootPercent: toNumber(book.parameters.overshootHundredths, PERCENT),
      divisibleTies: book.parameters.divisibleTies,
    },
    units: book.units.map((unit) => ({
      code: unit.code,
      kind: unit.kind,
      priority: unit.priority,
      arrival: unit.arrival,
      programmeMWh: toNumber(unit.programmeTenths, ENERGY),
      maxMWh: toNumber(unit.maxTenths, ENERGY),
      availableMWh: toNumber(unit.availableTenths, ENERGY),
      securityMinMWh: toNumber(unit.securityMinTenths, ENERGY),
      securityMaxMWh: toNumber(unit.securityMaxTenths, ENERGY),
      capacityMWh: toNumber(unit.capacityTenths, ENERGY),
      blocks: unit.blocks.map(blockToJson),
    })),
  };
}

export interface ClearingJson {
  assignedMWh: number;
  uncoveredMWh: number;
  marginalPrice: number | null;
  blocks: {
    unit: string;
    block: number;
    admittedMWh: number;
    limitedBy: Limit | null;
    assignedMWh: number;
    outcome: BlockOutcome;
  }[];
}

/** `units` names the entries of `clearing.units`, in the same order. */
export function clearingToJson(units: readonly { code: string }[], clearing: Clearing): ClearingJson {
  return {
    assignedMWh: toNumber(clearing.assignedTenths, ENERGY),
    uncoveredMWh: toNumber(clearing.uncoveredTenths, ENERGY),
    marginalPrice: toNumber(clearing.marginalPriceCents, PRICE),
    blocks: units.flatMap((unit, index) =>
      (clearing.units[index] ?? []).map((result, position) => ({
        unit: unit.code,
        block: position + 1,
        admittedMWh: toNumber(result.admittedTenths, ENERGY),
        limitedBy: result.limitedBy,
        assignedMWh: toNumber(result.assignedTenths, ENERGY),
        outcome: result.outcome,
      })),
    ),
  };
}

export function clearBookJson(json: unknown): ClearingJson {
  const book = bookFromJson(json);
  return clearingToJson(book.units, clear(book));
}
