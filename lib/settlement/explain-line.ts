import { energyText, moneyText, priceText, quantityText } from "@/lib/i18n/format";
import { type Text, defineMessages, fill, inEachLocale } from "@/lib/i18n/text";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import { METERED, PERCENT, PRICE, type Scale, formatQuantity } from "@/lib/market/quantities";
import { PENALTY_PERCENT } from "@/lib/market/settlement/compliance";
import {
  type ComplianceWorking,
  type ImbalanceWorking,
  type Line,
  TEN_THOUSANDTHS_PER_CENT,
} from "@/lib/market/settlement/lines";
import { addPositions, gapThousandths, zoneOfParty } from "@/lib/market/settlement/period";
import { directionOf, directionWords } from "@/lib/market/terms";

const m = defineMessages({
  zone: ["Zona {zone}", "Zone {zone}"],
  zoneSide: ["Zona {zone}, {side}", "Zone {zone}, {side}"],
  netUnits: ["Unidades {direction}", "Units {direction}"],
  generation: ["Generación y bombeo", "Generation and pumping"],
  demand: ["Demanda", "Demand"],
  product: ["{energy} × {price} = {amount}", "{energy} × {price} = {amount}"],
  market: [
    "La energía asignada {direction} se valora al precio marginal del periodo.",
    "Energy assigned {direction} is valued at the period’s marginal price.",
  ],
  exceptional: [
    "{basis, select, marginal {Precio marginal {direction}} other {Sin precio marginal {direction}, se usa el del mercado diario}}: {coefficient} × {base} = {price}, sin redondear.",
    "{basis, select, marginal {Marginal price {direction}} other {With no marginal price {direction}, the day-ahead price is used}}: {coefficient} × {base} = {price}, not rounded.",
  ],
  tertiary: [
    "La energía terciaria se valora al precio que cargó el operador.",
    "Tertiary energy is valued at the price that the operator loaded.",
  ],
  gap: [
    "Desvío = medida − programa − saldo asignado = {metered} − {programme} − {net} = {gap}.",
    "Gap = metered − programme − net assigned = {metered} − {programme} − {net} = {gap}.",
  ],
  complied: ["Del saldo de {net} {direction} se entregó todo.", "All of the net of {net} {direction} was delivered."],
  shortfall: [
    "Del saldo de {net} {direction} quedaron sin entregar {shortfall}.",
    "Of the net of {net} {direction}, {shortfall} was not delivered.",
  ],
  waived: [
    "El operador ha condonado {waived}, asignados con preaviso corto.",
    "The operator has waived {waived}, assigned at short notice.",
  ],
  penaltyUp: [
    "Se paga {coefficient} × el precio medio a subir del grupo ({base}), en valor absoluto: {price}.",
    "It pays {coefficient} × the group’s mean up price ({base}), by its absolute value: {price}.",
  ],
  penaltyDown: [
    "Se paga el precio del mercado diario ({base}), en valor absoluto.",
    "It pays the day-ahead price ({base}), by its absolute value.",
  ],
  balanced: ["El saldo del sistema fue cero.", "The system’s net was zero."],
  system: ["El saldo del sistema fue de {net} {direction}.", "The system’s net was {net} {direction}."],
  atDayAhead: [
    "El desvío no agravó la necesidad del sistema, y se valora al precio del mercado diario, {dayAhead}.",
    "The gap did not add to the system’s need, and is valued at the day-ahead price, {dayAhead}.",
  ],
  surplus: [
    "El exceso cobra el menor de dos precios: el del mercado diario, {dayAhead}, y el medio a bajar del sistema, {mean}.",
    "A surplus gets the lower of the day-ahead price, {dayAhead}, and the system’s mean down price, {mean}.",
  ],
  deficit: [
    "El déficit paga el mayor de dos precios: el del mercado diario, {dayAhead}, y el medio a subir del sistema, {mean}.",
    "A deficit pays the higher of the day-ahead price, {dayAhead}, and the system’s mean up price, {mean}.",
  ],
  adjustment: ["Ajuste decidido por el operador: {reason}", "An adjustment decided by the operator: {reason}"],
  remainder: [
    "Lo que falta para que el periodo sume cero se reparte entre la demanda, en proporción a su consumo. Los céntimos sueltos van a los mayores restos.",
    "What brings the period to zero is shared among demand, pro rata to consumption. Odd cents go to the largest remainders.",
  ],
  share: ["{pool} × {own} ÷ {all} = {amount}", "{pool} × {own} ÷ {all} = {amount}"],
});

const metered = (thousandths: number): Text => quantityText(thousandths, METERED);
const coefficient = (percent: number): Text => inEachLocale((locale) => formatQuantity(percent, PERCENT, locale));
const bracketed = (text: Text): Text => inEachLocale((l) => (text[l].startsWith("-") ? `(${text[l]})` : text[l]));

/** Two decimals, or four where the price has them. */
export function shortestPrice(tenThousandths: number): { value: number; scale: Scale } {
  return tenThousandths % TEN_THOUSANDTHS_PER_CENT === 0
    ? { value: tenThousandths / TEN_THOUSANDTHS_PER_CENT, scale: PRICE }
    : { value: tenThousandths, scale: EXCEPTIONAL_PRICE };
}

export function partyName(party: string): Text {
  const zone = zoneOfParty(party);
  return zone === null ? inEachLocale(() => party) : fill(m.zone, { zone });
}

/** The unit or group that a line is about. */
export function lineScope({ party, unitCode, working }: Line): Text | null {
  const zone = zoneOfParty(party);
  if (unitCode !== null) return inEachLocale(() => unitCode);
  if (working.concept === "remainder") return m.demand;
  if (working.concept === "non-compliance") {
    return zone === null ? fill(m.netUnits, { direction: directionWords[working.direction] }) : fill(m.zone, { zone });
  }
  if (working.concept !== "imbalance") return null;
  const side = m[working.side];
  return zone === null ? side : fill(m.zoneSide, { zone, side: inEachLocale((locale) => side[locale].toLowerCase()) });
}

function gapStep({ members }: ComplianceWorking | ImbalanceWorking): Text {
  const position = addPositions(members);
  return fill(m.gap, {
    metered: metered(position.meteredThousandths),
    programme: bracketed(energyText(position.programmeTenths)),
    net: bracketed(energyText(position.netTenths)),
    gap: metered(gapThousandths(position)),
  });
}

function complianceSteps(working: ComplianceWorking, price: Text): Text[] {
  const { direction, shortfallThousandths, waivedThousandths } = working;
  const values = {
    net: energyText(Math.abs(addPositions(working.members).netTenths)),
    direction: directionWords[direction],
    shortfall: metered(shortfallThousandths),
    waived: metered(waivedThousandths),
    coefficient: coefficient(PENALTY_PERCENT[direction]),
    base: priceText(working.baseCents),
    price,
  };
  const penalty = [
    m.shortfall,
    ...(waivedThousandths > 0 ? [m.waived] : []),
    direction === "up" ? m.penaltyUp : m.penaltyDown,
  ];
  return [gapStep(working), ...(shortfallThousandths === 0 ? [m.complied] : penalty).map((step) => fill(step, values))];
}

function imbalanceSteps(working: ImbalanceWorking): Text[] {
  const { systemNetTenths: net, systemMeanCents: mean } = working;
  const dayAhead = priceText(working.dayAheadCents);
  return [
    gapStep(working),
    net === 0
      ? m.balanced
      : fill(m.system, { net: energyText(Math.abs(net)), direction: directionWords[directionOf(net)] }),
    mean === null
      ? fill(m.atDayAhead, { dayAhead })
      : fill(net < 0 ? m.surplus : m.deficit, { dayAhead, mean: priceText(mean) }),
  ];
}

/** The reasoning behind a line, a sentence a step, and the arithmetic that gives its amount. */
export function explainLine(line: Line): { steps: Text[]; formula: Text } {
  const { working } = line;
  const [energy, amount] = [line.energyThousandths ?? 0, moneyText(line.amountCents)];
  const { value, scale } = shortestPrice(line.priceTenThousandths ?? 0);
  const [direction, price] = [directionWords[directionOf(energy)], quantityText(value, scale)];
  const formula = fill(m.product, { energy: metered(energy), price: bracketed(price), amount });
  switch (working.concept) {
    case "market":
      return { steps: [fill(m.market, { direction })], formula };
    case "exceptional": {
      const values = { basis: working.basis, coefficient: coefficient(working.percent), direction, price };
      return { steps: [fill(m.exceptional, { ...values, base: bracketed(priceText(working.baseCents)) })], formula };
    }
    case "tertiary":
      return { steps: [m.tertiary], formula };
    case "non-compliance":
      return { steps: complianceSteps(working, price), formula };
    case "imbalance":
      return { steps: imbalanceSteps(working), formula };
    case "adjustment":
      return { steps: [fill(m.adjustment, { reason: working.reason })], formula: amount };
    case "remainder": {
      const shares = { own: metered(-energy), all: metered(working.systemConsumptionThousandths) };
      return {
        steps: [m.remainder],
        formula: fill(m.share, { ...shares, pool: moneyText(working.poolCents), amount }),
      };
    }
  }
}
