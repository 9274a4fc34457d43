import { cellKey } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { type Fault, PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { OFFERED_PRICE } from "@/lib/market/offer-rules";
import { type Instant, PERIOD_MS, type Span, parseInstant, spanOfPeriod } from "@/lib/market/periods";
import { ENERGY, type Scale, isFault } from "@/lib/market/quantities";
import { DIRECTIONS, type Direction } from "@/lib/market/terms";
import type { OfferFile, OfferRow } from "./offer-file";
import { FaultList, type Place, excerpt } from "./reading";
import {
  featureFaults,
  isWithdrawal,
  pointFeatureFaults,
  productFaults,
  unsupported,
  wrongValue,
} from "./reserve-bid-features";
import { type XmlElement, childOf, childrenOf, parseXml, textOf } from "./xml";
import { pointStart, xmlDuration, xmlHours, xmlQuantity } from "./xml-values";

const m = defineMessages({
  noBids: ["El documento no contiene ninguna oferta.", "The document holds no bid."],
  noUnit: ["Falta el código o el EIC de la unidad.", "The unit’s code or EIC is missing."],
  noPoints: ["La oferta no contiene ningún valor.", "The bid holds no value."],
  outside: [
    "La oferta queda fuera del intervalo del documento, reserveBid_Period.",
    "The bid is outside the document’s own interval, reserveBid_Period.",
  ],
  repeatedId: ["Otra oferta tiene el mismo mRID.", "Another bid has the same mRID."],
  mixedParts: [
    "Las partes de una oferta multiparte deben ser de la misma unidad y el mismo sentido.",
    "The parts of a multipart bid must be for one unit and one direction.",
  ],
  twoLadders: [
    "Otra oferta multiparte cubre ya esta unidad, periodo y sentido.",
    "Another multipart bid already covers this unit, period and direction.",
  ],
});

export const FLOW_DIRECTIONS: Record<Direction, string> = { up: "A01", down: "A02" };
const [DIVISIBLE, INDIVISIBLE] = ["A01", "A02"];

const ELEMENTS: Record<string, string> = {
  unit: "registeredResource.mRID",
  periodStart: "timeInterval",
  direction: "status",
  energyMWh: "quantity.quantity",
  price: "energy_Price.amount",
  indivisible: "divisible",
};

type Blame = (found: Fault, position?: number) => void;

function figure(text: string | undefined, scale: Scale): number | Fault | null {
  return text === undefined ? null : xmlQuantity(text, scale);
}

const ends = (interval?: XmlElement): [string, string] => [
  textOf(interval, "start") ?? "",
  textOf(interval, "end") ?? "",
];

/** An end that is not stated bounds nothing. */
function statedSpan(interval?: XmlElement): Span {
  const [from, until] = ends(interval).map(parseInstant);
  return { startsAt: from ?? -Infinity, endsAt: until ?? Infinity };
}

const contains = (outer: Span, inner: Span): boolean =>
  outer.startsAt <= inner.startsAt && inner.endsAt <= outer.endsAt;

function spanOf(bid: XmlElement, period: XmlElement): Span | Fault {
  if (xmlDuration(textOf(period, "resolution") ?? "") !== PERIOD_MS) {
    return unsupported(`resolution ${excerpt(textOf(period, "resolution") ?? "")}`.trim(), "subHourly", "TIME-1");
  }
  const span = xmlHours(...ends(childOf(period, "timeInterval")));
  if (isFault(span)) return { ...span, path: ["timeInterval"] };
  const valid = contains(statedSpan(childOf(bid, "validity_Period.timeInterval")), span);
  return valid ? span : unsupported("validity_Period.timeInterval", "validity");
}

/** A row for each hour of one `Bid_TimeSeries`. */
function rowsOfBid(bid: XmlElement, series: string, blame: Blame): OfferRow[] {
  const unitCode = textOf(bid, "registeredResource.mRID") ?? textOf(childOf(bid, "RegisteredResource"), "mRID");
  const [flow = "", divisible = ""] = [textOf(bid, "flowDirection.direction"), textOf(bid, "divisible")];
  const direction = DIRECTIONS.find((each) => FLOW_DIRECTIONS[each] === flow);
  const indivisible = divisible === INDIVISIBLE;
  const periods = childrenOf(bid, "Period");

  for (const found of featureFaults(bid)) blame(found);
  if (!unitCode) blame(fault(PORTAL_RULES.file, m.noUnit, undefined, ["registeredResource.mRID"]));
  if (!direction) blame(wrongValue("flowDirection.direction", flow, Object.values(FLOW_DIRECTIONS)));
  if (!indivisible && divisible !== DIVISIBLE) blame(wrongValue("divisible", divisible, [DIVISIBLE, INDIVISIBLE]));
  if (!periods.some((period) => childrenOf(period, "Point").length > 0)) blame(fault(PORTAL_RULES.file, m.noPoints));

  const rows: OfferRow[] = [];
  const taken = new Set<Instant>();
  for (const period of periods) {
    const span = spanOf(bid, period);
    if (isFault(span)) blame(span);
    for (const point of childrenOf(period, "Point")) {
      const written = textOf(point, "position") ?? "";
      const position = Number(written) || undefined;
      for (const found of pointFeatureFaults(bid, point, indivisible)) blame(found, position);
      if (isFault(span)) continue;
      const periodStart = pointStart(written, span, PERIOD_MS, taken);
      if (isFault(periodStart)) blame({ ...periodStart, path: ["position"] });
      if (isFault(periodStart) || !unitCode || !direction) continue;
      rows.push({
        unitCode: excerpt(unitCode),
        periodStart,
        direction: isWithdrawal(bid) ? null : direction,
        energy: figure(textOf(point, "quantity.quantity"), ENERGY),
        price: figure(textOf(point, "energy_Price.amount") ?? textOf(point, "price.amount"), OFFERED_PRICE),
        indivisible,
        placeOf: (field = ""): Place => ({ series, position, element: ELEMENTS[field] }),
      });
    }
  }
  return rows;
}

/** IEC 62325-451-7, versions 7.1 to 7.6. The bids for one unit, hour and direction are its blocks, in document order. */
export function readReserveBids(text: string): OfferFile {
  const root = parseXml(text, ["ReserveBid_MarketDocument"]);
  const bids = childrenOf(root, "Bid_TimeSeries");
  if (bids.length === 0) refuse(PORTAL_RULES.file, m.noBids);

  const [faults, warnings] = [new FaultList(), new FaultList()];
  for (const found of productFaults(root)) faults.add({ element: String(found.path[0]) }, { ...found, path: [] });
  const covered = statedSpan(childOf(root, "reserveBid_Period.timeInterval"));
  const rows: OfferRow[] = [];
  const ids = new Set<string>();
  const ownerOfGroup = new Map<string, string>();
  const ladders = new Map<string, { blocks: number; group: string | undefined }>();
  for (const [index, bid] of bids.entries()) {
    const series = excerpt(textOf(bid, "mRID") ?? `#${index + 1}`);
    const blame: Blame = (found, position) =>
      faults.add({ series, position, element: found.path[0]?.toString() }, { ...found, path: [] });
    if (ids.has(series)) blame(fault(PORTAL_RULES.file, m.repeatedId));
    ids.add(series);

    const group = textOf(bid, "multipartBidIdentification");
    for (const row of rowsOfBid(bid, series, blame)) {
      rows.push(row);
      if (!contains(covered, spanOfPeriod(row.periodStart)))
        warnings.add(row.placeOf("periodStart"), fault("TIME-1", m.outside));
      if (row.direction === null) continue;
      const owner = `${row.direction} ${row.unitCode}`;
      const key = `${row.direction} ${cellKey(row)}`;
      const ladder = ladders.get(key) ?? { blocks: 0, group };
      if (group && (ownerOfGroup.get(group) ?? owner) !== owner) blame(fault(PORTAL_RULES.file, m.mixedParts));
      if (group && (ladder.group ?? group) !== group) blame(fault("OFFER-1", m.twoLadders));
      if (group) ownerOfGroup.set(group, ownerOfGroup.get(group) ?? owner);
      row.number = ladder.blocks + 1;
      ladders.set(key, { blocks: row.number, group: ladder.group ?? group });
    }
  }
  const quoted = (name: string): string | undefined => excerpt(textOf(root, name) ?? "").trim() || undefined;
  const document = {
    id: quoted("mRID"),
    revision: quoted("revisionNumber"),
    createdAt: parseInstant(textOf(root, "createdDateTime") ?? "") ?? undefined,
  };
  return { rows, faults: faults.all(), warnings: warnings.all(), document };
}
