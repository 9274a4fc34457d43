import { blockToJson } from "@/lib/market/book-json";
import { type Instant, toIso } from "@/lib/market/periods";
import { type Direction, type Technology, inOwnSense } from "@/lib/market/terms";
import { raises } from "@/lib/market/limits";
import type { OfferJson } from "@/lib/offers/submission";
import type { DemoUnit } from "./cast";
import { chance, dayAheadCents, load, sun, wind } from "./weather";

/** How the demo's units are programmed, and what they offer. */

function loadFactor(unit: DemoUnit, periodStart: Instant): number {
  switch (unit.technology) {
    case "wind":
      return wind(periodStart);
    case "solar":
      return sun(periodStart);
    case "pumping":
      return load(periodStart) < 0.3 || sun(periodStart) > 0.5 ? 0.6 : 0;
    case "cogeneration":
      return 0.7;
    default:
      return 0.35 + 0.3 * load(periodStart);
  }
}

/** Signed, in whole MWh. */
export function programmeTenths(unit: DemoUnit, periodStart: Instant): number {
  return inOwnSense(unit.kind, 10 * Math.round(unit.maxMW * loadFactor(unit, periodStart)));
}

export const capacityTenths = (unit: DemoUnit): number => unit.maxMW * 5;

/** €/MWh away from the day-ahead price at which a technology's first block sits. */
const MARGINS: Partial<Record<Technology, Record<Direction, number>>> = {
  hydro: { up: 4, down: -6 },
  pumping: { up: 8, down: -12 },
  "combined-cycle": { up: 13, down: -4 },
  cogeneration: { up: 10, down: -24 },
};
const WEATHER_MARGINS = { up: 1, down: -38 };

function ladder(unit: DemoUnit, periodStart: Instant, direction: Direction): OfferJson[Direction] {
  const programme = Math.abs(programmeTenths(unit, periodStart));
  const margins = MARGINS[unit.technology];
  const headroom = margins ? unit.maxMW * 10 - programme : programme * 0.12;
  const room = Math.min(capacityTenths(unit), raises(unit.kind, direction) ? headroom : programme);
  if (room < 30) return [];
  const shares = margins ? [0.4, 0.35, 0.25] : [1];
  const first = (margins ?? WEATHER_MARGINS)[direction];
  return shares.map((share, index) => {
    const away = first + Math.sign(first) * (7 * index + 6 * chance(unit.code, periodStart, direction, index));
    return blockToJson({
      energyTenths: 10 * Math.floor((room * share) / 10),
      priceCents: 50 * Math.round((dayAheadCents(periodStart) + 100 * away) / 50),
      indivisible: index === 0 && unit.kind === "pumping",
    });
  });
}

export function offerOf(unit: DemoUnit, periodStart: Instant): OfferJson {
  return {
    unit: unit.code,
    periodStart: toIso(periodStart),
    up: ladder(unit, periodStart, "up"),
    down: ladder(unit, periodStart, "down"),
  };
}
