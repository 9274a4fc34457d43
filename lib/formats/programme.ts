import { cellKey } from "@/lib/collections";
import { defineMessages } from "@/lib/i18n/text";
import { PORTAL_RULES, fault, refuse } from "@/lib/market/fault";
import { type Instant, MINUTE_MS, PERIOD_MS, periodAt } from "@/lib/market/periods";
import { ENERGY, METERED, fromNumber, isFault, toNumber } from "@/lib/market/quantities";
import { enforceLimit } from "./limits";
import { readProgrammeTable } from "./market-tables";
import { FaultList, type Place, type Reading, excerpt } from "./reading";
import type { Side } from "./register";
import { openSource } from "./source";
import { type XmlElement, childOf, childrenOf, parseXml } from "./xml";
import { pointStart, xmlDuration, xmlHours, xmlQuantity } from "./xml-values";

const m = defineMessages({
  unit: [
    "La serie debe nombrar una unidad, en UPEntrada o en UPSalida.",
    "The series must name one unit, in UPEntrada or in UPSalida.",
  ],
  measure: ["La unidad de medida es «{value}» y debe ser MWH.", "The unit of measure is “{value}” and must be MWH."],
  resolution: [
    "La resolución es «{value}» y debe ser PT60M o PT15M.",
    "The resolution is “{value}” and must be PT60M or PT15M.",
  ],
  negative: [
    "La cantidad no lleva signo: el sentido lo da UPEntrada o UPSalida.",
    "The quantity takes no sign: UPEntrada or UPSalida gives the sense.",
  ],
  repeated: ["Otra serie tiene la misma identificación.", "Another series has the same identification."],
  noPoints: ["La serie no contiene ningún valor.", "The series holds no value."],
  empty: ["El documento no contiene ningún programa.", "The document holds no programme."],
});

export interface ProgrammeRecord {
  unitCode: string;
  periodStart: Instant;
  /** Delivered is positive, consumed negative. */
  energyTenths: number;
}

export interface Programme extends Reading<ProgrammeRecord> {
  /** A P48 is the whole programme of its periods; a table speaks only for the units that it names. */
  whole: boolean;
  /** The side of each unit whose series are all on one. It shows even where every figure is zero. */
  sides: Map<string, Side>;
}

/** A unit's hour, summed over its series and, in newer documents, its quarters. */
interface Total {
  unitCode: string;
  periodStart: Instant;
  thousandths: number;
  place: Place;
}

const QUARTER_MS = 15 * MINUTE_MS;
const valueOf = (parent: XmlElement, name: string): string => childOf(parent, name)?.attributes.v?.trim() ?? "";

function pointsOf(
  series: XmlElement,
  id: string,
  faults: FaultList,
): { start: Instant; thousandths: number; place: Place }[] {
  const taken = new Set<Instant>();
  return childrenOf(series, "Periodo").flatMap((period) => {
    const [start = "", end = ""] = valueOf(period, "IntervaloTiempo").split("/");
    const span = xmlHours(start, end);
    const resolution = valueOf(period, "Resolucion");
    const stepMs = xmlDuration(resolution);
    if (isFault(span)) faults.add({ series: id, element: "IntervaloTiempo" }, span);
    if (stepMs !== PERIOD_MS && stepMs !== QUARTER_MS) {
      faults.add({ series: id, element: "Resolucion" }, fault("TIME-1", m.resolution, { value: excerpt(resolution) }));
      return [];
    }
    if (isFault(span)) return [];
    return childrenOf(period, "Intervalo").flatMap((point, index) => {
      const position = valueOf(point, "Pos");
      const place = { series: id, position: Number(position) || index + 1 };
      const at = pointStart(position, span, stepMs, taken);
      const thousandths = xmlQuantity(valueOf(point, "Ctd"), METERED);
      if (isFault(at)) faults.add({ ...place, element: "Pos" }, at);
      else if (isFault(thousandths)) faults.add({ ...place, element: "Ctd" }, thousandths);
      else if (thousandths < 0) faults.add({ ...place, element: "Ctd" }, fault("NUM-1", m.negative));
      else return { start: at, thousandths, place };
      return [];
    });
  });
}

function readP48(text: string): Programme {
  const faults = new FaultList();
  const totals = new Map<string, Total>();
  const sides = new Map<string, Side | "both">();
  const ids = new Set<string>();
  for (const [index, series] of childrenOf(parseXml(text, ["P48", "P48Cierre"]), "SeriesTemporales").entries()) {
    const id = excerpt(valueOf(series, "IdentificacionSeriesTemporales")) || `#${index + 1}`;
    const [delivers, takes] = [valueOf(series, "UPEntrada"), valueOf(series, "UPSalida")];
    const measure = valueOf(series, "UnidadMedida");
    if (ids.has(id)) faults.add({ series: id }, fault(PORTAL_RULES.file, m.repeated));
    ids.add(id);
    if (!delivers === !takes) faults.add({ series: id }, fault(PORTAL_RULES.file, m.unit));
    if (measure.toUpperCase() !== "MWH") {
      faults.add({ series: id, element: "UnidadMedida" }, fault("NUM-1", m.measure, { value: excerpt(measure) }));
    }
    if (!childrenOf(series, "Periodo").some((period) => childrenOf(period, "Intervalo").length > 0)) {
      faults.add({ series: id }, fault(PORTAL_RULES.file, m.noPoints));
    }
    const unitCode = excerpt(delivers || takes);
    const side = delivers ? "sale" : "purchase";
    sides.set(unitCode, (sides.get(unitCode) ?? side) === side ? side : "both");
    for (const { start, thousandths, place } of pointsOf(series, id, faults)) {
      const cell = { unitCode, periodStart: periodAt(start) };
      const total = totals.get(cellKey(cell)) ?? { ...cell, thousandths: 0, place };
      total.thousandths += delivers ? thousandths : -thousandths;
      enforceLimit("rows", totals.set(cellKey(cell), total).size);
    }
  }
  const cells = [...totals.values()];
  const rows = cells.map(({ unitCode, periodStart, thousandths, place }) => {
    const energy = fromNumber(toNumber(thousandths, METERED), ENERGY);
    if (isFault(energy)) faults.add({ ...place, element: "Ctd" }, energy);
    return { unitCode, periodStart, energyTenths: isFault(energy) ? 0 : energy };
  });
  faults.refuseIfAny();
  if (rows.length === 0) refuse(PORTAL_RULES.file, m.empty);
  return {
    rows,
    warnings: [],
    placeOf: (index) => cells[index]?.place ?? {},
    whole: true,
    sides: new Map([...sides].flatMap(([code, side]) => (side === "both" ? [] : [[code, side]]))),
  };
}

/** eSIOS's P48 or P48Cierre, of either schema generation, or a table. */
export async function readProgramme(file: Uint8Array): Promise<Programme> {
  const source = openSource(file);
  if (source.format === "xml") return readP48(source.text);
  return { ...(await readProgrammeTable(source)), whole: false, sides: new Map() };
}
