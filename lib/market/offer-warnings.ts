import { energyText, priceText } from "@/lib/i18n/format";
import { type Text, type Values, defineMessages } from "@/lib/i18n/text";
import { type Fault, type Path, fault } from "./fault";
import { admit, limitNames, limitRule, raises } from "./limits";
import { comparePrices } from "./merit-order";
import { sum } from "./quantities";
import { type Block, type Direction, inOwnSense } from "./terms";
import { type UnitState, roomIn } from "./unit-state";

const m = defineMessages({
  cut: [
    "Con los datos actuales se recortaría de {offered} a {admitted} por {limit} ({rule}).",
    "As things stand it would be cut from {offered} to {admitted} by {limit} ({rule}).",
  ],
  rejected: [
    "Con los datos actuales se rechazaría entero por {limit} ({rule}).",
    "As things stand it would be rejected whole by {limit} ({rule}).",
  ],
  falls: ["El precio a subir baja respecto al bloque anterior.", "This up price is lower than the block before."],
  rises: ["El precio a bajar sube respecto al bloque anterior.", "This down price is higher than the block before."],
  far: [
    "El precio está lejos del precio del mercado diario, {price}.",
    "The price is far from the day-ahead price, {price}.",
  ],
  deviation: [
    "La oferta no deja margen para el desvío comunicado de {deviation}.",
    "The ladder leaves no room for the notified deviation of {deviation}.",
  ],
  minimum: [
    "La unidad está parada y podría quedar por debajo de su mínimo técnico, {minimum}: cada bloque se asigna por separado.",
    "The unit is stopped and could be left under its technical minimum, {minimum}: each block is assigned by itself.",
  ],
});

/** A price is far when it differs from the day-ahead price by more than this, and by more than twice that price. */
const FAR_CENTS = 100_00;

const warn = (message: Text, values?: Values, path?: Path): Fault => fault("OFFER-9", message, values, path);

/** What LIMIT would cut with today's data. */
export function cutWarnings(blocks: readonly Block[], direction: Direction, state: UnitState): Fault[] {
  const room = roomIn(state, direction);
  const cause = { limit: limitNames[room.limitedBy], rule: limitRule(room.limitedBy) };
  return admit(blocks, room.tenths).flatMap((admitted, index) => {
    const offered = blocks[index]?.energyTenths ?? 0;
    if (admitted === offered) return [];
    if (admitted === 0) return warn(m.rejected, cause, [index, "energyMWh"]);
    return warn(m.cut, { ...cause, offered: energyText(offered), admitted: energyText(admitted) }, [
      index,
      "energyMWh",
    ]);
  });
}

function priceWarnings(blocks: readonly Block[], direction: Direction, dayAheadCents: number | null): Fault[] {
  const warnings: Fault[] = [];
  blocks.forEach(({ priceCents }, index) => {
    const before = blocks[index - 1]?.priceCents ?? priceCents;
    if (comparePrices(direction, priceCents, before) < 0) {
      warnings.push(warn(direction === "up" ? m.falls : m.rises, undefined, [index, "price"]));
    }
    if (
      dayAheadCents !== null &&
      Math.abs(priceCents - dayAheadCents) > Math.max(FAR_CENTS, 2 * Math.abs(dayAheadCents))
    ) {
      warnings.push(warn(m.far, { price: priceText(dayAheadCents) }, [index, "price"]));
    }
  });
  return warnings;
}

/** The ladder would not fit if the unit were where it has said it will be. */
export function ignoresDeviation(admittedTenths: number, direction: Direction, state: UnitState): boolean {
  if (state.deviationTenths === 0) return false;
  const shift = inOwnSense(state.kind, state.deviationTenths);
  // A unit that falls short of its programme cannot be counted on to go above it either.
  if (shift < 0 && raises(state.kind, direction)) return admittedTenths > 0;
  return admittedTenths > roomIn({ ...state, programmeTenths: state.programmeTenths + shift }, direction).tenths;
}

/** Safe only when an indivisible block of at least the minimum is certain to be taken before any other. */
function risksMinimum(blocks: readonly Block[], admitted: number[], direction: Direction, state: UnitState): boolean {
  const minimum = state.technicalMinimumTenths ?? 0;
  if (minimum === 0 || state.programmeTenths > 0 || !raises(state.kind, direction) || sum(admitted) === 0) return false;
  const [first, ...rest] = blocks;
  if (!first?.indivisible || (admitted[0] ?? 0) < minimum) return true;
  return rest.some((block) => comparePrices(direction, block.priceCents, first.priceCents) <= 0);
}

/** OFFER-9, for a ladder with no faults. Paths are as in `checkLadder`; one about the whole ladder is empty. */
export function ladderWarnings(
  blocks: readonly Block[],
  direction: Direction,
  state: UnitState,
  dayAheadCents: number | null,
): Fault[] {
  const warnings = [...cutWarnings(blocks, direction, state), ...priceWarnings(blocks, direction, dayAheadCents)];
  const admitted = admit(blocks, roomIn(state, direction).tenths);
  if (ignoresDeviation(sum(admitted), direction, state))
    warnings.push(warn(m.deviation, { deviation: energyText(state.deviationTenths) }));
  if (risksMinimum(blocks, admitted, direction, state)) {
    warnings.push(warn(m.minimum, { minimum: energyText(state.technicalMinimumTenths ?? 0) }));
  }
  return warnings;
}
