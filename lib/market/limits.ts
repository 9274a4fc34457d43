import { defineMessages } from "@/lib/i18n/text";
import type { Block, Direction, ProviderKind } from "./terms";

/** In the order of LIMIT-1 to 5, which settles ties (LIMIT-6). */
export const LIMITS = ["security", "unavailability", "physical", "programme", "capacity"] as const;
export type Limit = (typeof LIMITS)[number];

export const limitRule = (limit: Limit): string => `LIMIT-${LIMITS.indexOf(limit) + 1}`;

export const limitNames = defineMessages<Limit>({
  security: ["un límite de seguridad", "a security limit"],
  unavailability: ["una indisponibilidad", "an unavailability"],
  physical: ["la potencia máxima de la unidad", "the unit's maximum power"],
  programme: ["el programa de la unidad", "the unit's programme"],
  capacity: ["la capacidad habilitada", "the tested capacity"],
});

/** One unit in one period, in its own sense: generation for a generator, consumption for a pump. */
export interface UnitFigures {
  kind: ProviderKind;
  programmeTenths: number;
  maxTenths: number;
  availableTenths: number | null;
  securityMinTenths: number | null;
  securityMaxTenths: number | null;
}

/** With the tested capacity of the ladder's direction. */
export interface UnitLimits extends UnitFigures {
  capacityTenths: number | null;
}

export interface Room {
  tenths: number;
  limitedBy: Limit;
}

export function raises(kind: ProviderKind, direction: Direction): boolean {
  return (kind === "generation") === (direction === "up");
}

/** LIMIT-1 to 6. */
export function roomOf(unit: UnitLimits, direction: Direction): Room {
  const room: Room = { tenths: Infinity, limitedBy: "physical" };
  const apply = (limit: Limit, tenths: number): void => {
    if (tenths >= room.tenths) return;
    room.tenths = tenths;
    room.limitedBy = limit;
  };
  const programme = unit.programmeTenths;
  if (raises(unit.kind, direction)) {
    if (unit.securityMaxTenths !== null) apply("security", unit.securityMaxTenths - programme);
    if (unit.availableTenths !== null) apply("unavailability", unit.availableTenths - programme);
    apply("physical", unit.maxTenths - programme);
  } else {
    if (unit.securityMinTenths !== null) apply("security", programme - unit.securityMinTenths);
    apply("programme", programme);
  }
  if (unit.capacityTenths !== null) apply("capacity", unit.capacityTenths);
  room.tenths = Math.max(0, room.tenths);
  return room;
}

/** LIMIT-7: the energy admitted of each block. */
export function admit(blocks: readonly Block[], roomTenths: number): number[] {
  let left = roomTenths;
  return blocks.map(({ energyTenths, indivisible }) => {
    const admitted = energyTenths <= left ? energyTenths : indivisible ? 0 : left;
    left -= admitted;
    return admitted;
  });
}
