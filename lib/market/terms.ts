import { defineMessages } from "@/lib/i18n/text";

export const DIRECTIONS = ["up", "down"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export const UNIT_KINDS = ["generation", "pumping", "demand", "other"] as const;
export type UnitKind = (typeof UNIT_KINDS)[number];

/** The kinds that can offer and be assigned. */
export const PROVIDER_KINDS = ["generation", "pumping"] as const;
export type ProviderKind = (typeof PROVIDER_KINDS)[number];

/** In the order in which they are protected (CLEAR-3). */
export const PRIORITIES = ["renewable", "cogeneration", "other"] as const;
export type Priority = (typeof PRIORITIES)[number];

export const TECHNOLOGIES = [
  "wind",
  "solar",
  "hydro",
  "biomass",
  "cogeneration",
  "combined-cycle",
  "thermal",
  "nuclear",
  "pumping",
  "storage",
  "other",
] as const;
export type Technology = (typeof TECHNOLOGIES)[number];

export interface Block {
  energyTenths: number;
  priceCents: number;
  indivisible: boolean;
}

export type Ladders = Record<Direction, Block[]>;

export function isProvider(kind: UnitKind): kind is ProviderKind {
  return kind === "generation" || kind === "pumping";
}

/** Up is positive, down negative. */
export function signed(direction: Direction, energy: number): number {
  return direction === "up" ? energy : 0 - energy;
}

export function directionOf(signedEnergy: number): Direction {
  return signedEnergy < 0 ? "down" : "up";
}

/** Turns a signed energy into the unit's own sense, where a pump's consumption is positive; and back. */
export function inOwnSense(kind: UnitKind, energy: number): number {
  return kind === "pumping" || kind === "demand" ? 0 - energy : energy;
}

export const directionNames = defineMessages<Direction>({ up: ["Subir", "Up"], down: ["Bajar", "Down"] });

/** For the middle of a sentence. */
export const directionWords = defineMessages<Direction>({ up: ["a subir", "up"], down: ["a bajar", "down"] });

export const kindNames = defineMessages<UnitKind>({
  generation: ["Generación", "Generation"],
  pumping: ["Bombeo", "Pumping"],
  demand: ["Demanda", "Demand"],
  other: ["Otra", "Other"],
});

export const priorityNames = defineMessages<Priority>({
  renewable: ["Renovable", "Renewable"],
  cogeneration: ["Cogeneración", "Cogeneration"],
  other: ["Resto", "Other"],
});

export const technologyNames = defineMessages<Technology>({
  wind: ["Eólica", "Wind"],
  solar: ["Solar", "Solar"],
  hydro: ["Hidráulica", "Hydro"],
  biomass: ["Biomasa y biogás", "Biomass and biogas"],
  cogeneration: ["Cogeneración", "Cogeneration"],
  "combined-cycle": ["Ciclo combinado", "Combined cycle"],
  thermal: ["Otra térmica", "Other thermal"],
  nuclear: ["Nuclear", "Nuclear"],
  pumping: ["Bombeo", "Pumped storage"],
  storage: ["Almacenamiento", "Storage"],
  other: ["Otra", "Other"],
});
