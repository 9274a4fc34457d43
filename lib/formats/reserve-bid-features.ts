import { type Text, defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault } from "@/lib/market/fault";
import { MINUTE_MS } from "@/lib/market/periods";
import { excerpt } from "./reading";
import { type XmlElement, childOf, childrenOf, textOf } from "./xml";
import { xmlDuration } from "./xml-values";

const m = defineMessages({
  lacks: ["Este mercado no admite {feature}.", "This market does not have {feature}."],
  value: ["Es «{value}» y debe ser {expected}.", "It is “{value}” and must be {expected}."],
});

const features = defineMessages({
  linked: ["ofertas vinculadas", "linked bids"],
  exclusive: ["ofertas excluyentes", "exclusive bids"],
  inclusive: ["ofertas inclusivas", "inclusive bids"],
  block: ["ofertas en bloque de varios periodos", "block bids over several periods"],
  conditional: ["ofertas condicionadas o no disponibles", "conditional or unavailable bids"],
  duration: ["restricciones de duración o de descanso", "duration or resting constraints"],
  slow: ["tiempos de activación de más de 30 minutos", "activation times of over 30 minutes"],
  step: ["escalones de cantidad mayores que 0,1 MWh", "quantity steps above 0.1 MWh"],
  curve: ["curvas de otro tipo que A01, con un valor por hora", "curve types other than A01, with a value an hour"],
  minimum: [
    "cantidades mínimas: un bloque es divisible del todo o indivisible",
    "minimum quantities: a block is wholly divisible or indivisible",
  ],
  reserve: ["ofertas de capacidad ni de otras reservas", "capacity bids, nor bids for other reserves"],
  capacity: ["precios de capacidad", "capacity prices"],
  subHourly: ["ofertas de otra resolución que 60 minutos", "bids with a resolution other than 60 minutes"],
  validity: ["periodos de validez más cortos que la oferta", "validity periods shorter than the bid"],
});

/** A fault whose path is the element to blame. */
export function unsupported(element: string, feature: keyof typeof features, rule: string = PORTAL_RULES.file): Fault {
  return fault(rule, m.lacks, { feature: features[feature] as Text }, [element]);
}

export function wrongValue(element: string, value: string, expected: readonly string[]): Fault {
  return fault(PORTAL_RULES.file, m.value, { value: excerpt(value), expected: expected.join(" / ") }, [element]);
}

const AVAILABLE = "A06";
const WITHDRAWN = ["A09", "A13"];
const ACTIVATION_MS = 30 * MINUTE_MS;

const statusOf = (bid: XmlElement): string => textOf(childOf(bid, "status"), "value") ?? AVAILABLE;
export const isWithdrawal = (bid: XmlElement): boolean => WITHDRAWN.includes(statusOf(bid));

const always = (): boolean => true;
const notZero = (text: string): boolean => xmlDuration(text) !== 0;

const REFUSED: readonly (readonly [element: string, keyof typeof features, when: (text: string) => boolean])[] = [
  ["linkedBidsIdentification", "linked", Boolean],
  ["Linked_BidTimeSeries", "linked", always],
  ["exclusiveBidsIdentification", "exclusive", Boolean],
  ["inclusiveBidsIdentification", "inclusive", Boolean],
  ["blockBid", "block", (text) => text !== "A02"],
  ["resting_ConstraintDuration.duration", "duration", notZero],
  ["minimum_ConstraintDuration.duration", "duration", notZero],
  ["maximum_ConstraintDuration.duration", "duration", always],
  ["activation_ConstraintDuration.duration", "slow", (text) => (xmlDuration(text) ?? Infinity) > ACTIVATION_MS],
  ["stepIncrementQuantity", "step", (text) => !(Number(text) <= 0.1)],
  ["curveType", "curve", (text) => text !== "A01"],
];

/** Versions 7.1 and 7.2 write `Measure_Unit`; later ones, `Measurement_Unit`. */
const UNITS: readonly (readonly [element: RegExp, allowed: readonly string[]])[] = [
  [/^quantity_Measure(?:ment)?_Unit\.name$/, ["MAW", "MWH"]],
  [/^energyPrice_Measure(?:ment)?_Unit\.name$/, ["MWH"]],
  [/^currency_Unit\.name$/, ["EUR"]],
];

/** Codes of documents that trade something other than balancing energy: capacity, containment and automatic reserve. */
const OTHER_PRODUCTS: Record<string, readonly string[]> = {
  type: ["B40"],
  "process.processType": ["A51", "A52"],
};

export function productFaults(document: XmlElement): Fault[] {
  return Object.entries(OTHER_PRODUCTS).flatMap(([element, codes]) => {
    const code = textOf(document, element) ?? "";
    return codes.includes(code) ? unsupported(`${element} ${code}`, "reserve") : [];
  });
}

/** What a bid asks for that this market lacks. To ignore any of it would assign energy on terms that were not offered. */
export function featureFaults(bid: XmlElement): Fault[] {
  const faults = REFUSED.flatMap(([element, feature, when]) =>
    childrenOf(bid, element).some(({ text }) => when(text)) ? unsupported(element, feature) : [],
  );
  if (statusOf(bid) !== AVAILABLE && !isWithdrawal(bid)) faults.push(unsupported("status", "conditional"));
  for (const { name, text } of bid.children) {
    const allowed = UNITS.find(([element]) => element.test(name))?.[1];
    if (allowed && !allowed.includes(text)) faults.push(wrongValue(name, text, allowed));
  }
  return faults;
}

export function pointFeatureFaults(bid: XmlElement, point: XmlElement, indivisible: boolean): Fault[] {
  const faults: Fault[] = [];
  const minimum = Number(textOf(point, "minimum_Quantity.quantity") ?? 0);
  const meansNothing = minimum <= 0.1 || (indivisible && minimum === Number(textOf(point, "quantity.quantity")));
  if (!meansNothing) faults.push(unsupported("minimum_Quantity.quantity", "minimum"));

  // Alone and per MWh, `price.amount` is the energy's price; otherwise it is a price for capacity.
  const price = textOf(point, "price.amount");
  const perMegawatt = bid.children.some(({ name, text }) => name.startsWith("price_Measure") && text !== "MWH");
  const isCapacity = textOf(point, "energy_Price.amount") === undefined ? perMegawatt : Number(price) !== 0;
  if (price !== undefined && isCapacity) faults.push(unsupported("price.amount", "capacity"));
  return faults;
}
