import { defineMessages } from "@/lib/i18n/text";
import { valueCents } from "./quantities";

/** One version of a result, as far as the reader may see it. */
export interface Version {
  marginalPriceCents: number | null;
  units: readonly { unitCode: string; participantCode: string; signedTenths: number }[];
}

export interface Holding {
  /** Up is positive. */
  signedTenths: number;
  /** At the marginal price; money to collect is positive. */
  amountCents: number;
}

export type Effect = "gains" | "loses" | "reversed" | "repriced";

export interface Difference {
  unitCode: string;
  participantCode: string;
  before: Holding;
  after: Holding;
  /** By how much the operating programme moves. */
  movedTenths: number;
  effect: Effect;
}

export const effectNames = defineMessages<Effect>({
  gains: ["Gana energía", "Gains energy"],
  loses: ["Pierde energía", "Loses energy"],
  reversed: ["Cambia de sentido", "Changes direction"],
  repriced: ["Solo cambia el precio", "Only the price changes"],
});

function holdingsOf({ units, marginalPriceCents }: Version): (unitCode: string) => Holding {
  const energies = new Map(units.map((unit) => [unit.unitCode, unit.signedTenths]));
  return (unitCode) => {
    const signedTenths = energies.get(unitCode) ?? 0;
    return { signedTenths, amountCents: valueCents(signedTenths, marginalPriceCents ?? 0) };
  };
}

function effectOf(before: number, after: number): Effect {
  if (before === after) return "repriced";
  if (before * after < 0) return "reversed";
  return Math.abs(after) > Math.abs(before) ? "gains" : "loses";
}

/** CLAIM-3: the units that a new version affects, by code: their energy changes, or they hold some and its price does. */
export function differencesBetween(earlier: Version, later: Version): Difference[] {
  const [held, holds] = [holdingsOf(earlier), holdingsOf(later)];
  const owners = new Map([...earlier.units, ...later.units].map((unit) => [unit.unitCode, unit.participantCode]));
  const repriced = earlier.marginalPriceCents !== later.marginalPriceCents;
  return [...owners]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([unitCode, participantCode]) => {
      const [before, after] = [held(unitCode), holds(unitCode)];
      const movedTenths = after.signedTenths - before.signedTenths;
      if (movedTenths === 0 && !(repriced && after.signedTenths !== 0)) return [];
      const effect = effectOf(before.signedTenths, after.signedTenths);
      return { unitCode, participantCode, before, after, movedTenths, effect };
    });
}
