import { energyText, priceText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, joinTexts } from "@/lib/i18n/text";
import type { BlockOutcome, BlockResult } from "./book";
import { limitNames, limitRule } from "./limits";
import { type CurveStep, comparePrices } from "./merit-order";
import type { Block, Direction } from "./terms";

const m = defineMessages({
  cut: [
    "Recortado de {offered} a {admitted} por {limit} ({rule}).",
    "Cut from {offered} to {admitted} by {limit} ({rule}).",
  ],
  rejected: [
    "Rechazado: no quedaba margen, por {limit} ({rule}).",
    "Rejected: no room was left, because of {limit} ({rule}).",
  ],
  doesNotFit: [
    "Rechazado entero: es indivisible y no cabía, por {limit} ({rule}).",
    "Rejected whole: it is indivisible and did not fit, because of {limit} ({rule}).",
  ],
  assigned: ["Asignados {energy} al precio marginal, {price}.", "{energy} assigned at the marginal price, {price}."],
  marginal: [
    "Asignados {energy} a {price}: es el bloque marginal y solo hacía falta esa parte.",
    "{energy} assigned at {price}: it is the marginal block, and only that much was needed.",
  ],
  shared: [
    "Asignados {energy} a {price}: su parte del margen, por prioridad y a prorrata (CLEAR-4).",
    "{energy} assigned at {price}: its share of the margin, by priority and pro rata (CLEAR-4).",
  ],
  skipped: [
    "Saltado: es indivisible y habría superado el exceso permitido sobre el requerimiento (CLEAR-5).",
    "Skipped: it is indivisible and would have passed the excess allowed over the requirement (CLEAR-5).",
  ],
  above: [
    "No hizo falta: quedó {gap} por encima del precio marginal.",
    "Not needed: it was {gap} above the marginal price.",
  ],
  below: [
    "No hizo falta: quedó {gap} por debajo del precio marginal.",
    "Not needed: it was {gap} below the marginal price.",
  ],
  tied: [
    "No hizo falta: empató con el precio marginal, pero otros bloques iban antes (CLEAR-2 a 4).",
    "Not needed: it tied with the marginal price, but other blocks came first (CLEAR-2 to 4).",
  ],
  unneeded: ["No hizo falta.", "Not needed."],
});

export const outcomeNames = defineMessages<BlockOutcome>({
  assigned: ["Asignado", "Assigned"],
  partial: ["Parcial", "Partial"],
  skipped: ["Saltado", "Skipped"],
  "not-needed": ["No necesario", "Not needed"],
  rejected: ["Rechazado", "Rejected"],
});

/** What a published result shows to everyone. */
export interface Margin {
  direction: Direction;
  marginalPriceCents: number | null;
  curve: readonly CurveStep[];
}

/** By how much a price lost: above zero when it lies beyond the marginal price. */
export function gapToMargin(
  priceCents: number,
  { direction, marginalPriceCents }: Omit<Margin, "curve">,
): number | null {
  return marginalPriceCents === null ? null : comparePrices(direction, priceCents, marginalPriceCents);
}

function fate(block: Block, result: BlockResult, margin: Margin): Text {
  if (result.outcome === "skipped") return m.skipped;
  if (margin.marginalPriceCents === null) return m.unneeded;
  if (result.assignedTenths === 0) {
    const gap = gapToMargin(block.priceCents, margin);
    return gap ? fill(margin.direction === "up" ? m.above : m.below, { gap: priceText(gap) }) : m.tied;
  }
  const won = { energy: energyText(result.assignedTenths), price: priceText(margin.marginalPriceCents) };
  if (result.outcome === "assigned") return fill(m.assigned, won);
  const alone =
    margin.curve.find((step) => step.priceCents === block.priceCents)?.energyTenths === result.admittedTenths;
  return fill(alone ? m.marginal : m.shared, won);
}

/** What became of a block and why, in plain words. */
export function explainBlock(block: Block, result: BlockResult, margin: Margin): Text {
  if (result.limitedBy === null) return fate(block, result, margin);
  const cause = { limit: limitNames[result.limitedBy], rule: limitRule(result.limitedBy) };
  if (result.outcome === "rejected") return fill(block.indivisible ? m.doesNotFit : m.rejected, cause);
  const cut = fill(m.cut, {
    ...cause,
    offered: energyText(block.energyTenths),
    admitted: energyText(result.admittedTenths),
  });
  return joinTexts([cut, fate(block, result, margin)]);
}
