import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import writeWorkbook from "write-excel-file/universal";
import { JSON_READERS } from "@/lib/formats/kinds";
import { attempt } from "@/lib/market/fault";
import { packageRoot } from "@/lib/runtime/package-root";

// Small made-up files in each format, and the way to the real ones.

const REAL_DATA = path.join(packageRoot(), "..", "shared", "data");

export const hasRealFiles = existsSync(REAL_DATA);
export const realFile = (name) => readFileSync(path.join(REAL_DATA, name));

export const bytes = (content) => (typeof content === "string" ? Buffer.from(content) : content);
export const lines = (...rows) => `${rows.join("\n")}\n`;

export const read = (kind, content) => JSON_READERS[kind](bytes(content));
export const rowsOf = async (kind, content) => (await read(kind, content)).rows;

/** A file's faults as `RULE message`, in English; none if it is read. */
export async function faultsOf(kind, content) {
  const outcome = await attempt(() => read(kind, content));
  return outcome.ok ? [] : outcome.faults.map(({ rule, message }) => `${rule} ${message.en}`);
}

/** An .xlsx file with a sheet for each list of rows. */
export async function workbook(...sheets) {
  const named = sheets.map((data, index) => ({ sheet: `Hoja${index + 1}`, data, dateFormat: "dd/mm/yyyy" }));
  return Buffer.from(await (await writeWorkbook(named).toBlob()).arrayBuffer());
}

/** Each series is `[unit, "UPEntrada" | "UPSalida", quantities]`. */
export function p48(interval, series, { root = "P48Cierre", resolution = "PT60M" } = {}) {
  const points = (values) => values.map((v, index) => `<Intervalo><Pos v="${index + 1}"/><Ctd v="${v}"/></Intervalo>`);
  const body = series.map(
    ([unit, side, values], index) => `<SeriesTemporales>
      <IdentificacionSeriesTemporales v="S${index}"/><TipoNegocio v="Z21"/>
      <${side} v="${unit}" codificacion="NES"/><UnidadMedida v="MWH"/>
      <Periodo><IntervaloTiempo v="${interval}"/><Resolucion v="${resolution}"/>${points(values).join("")}</Periodo>
    </SeriesTemporales>`,
  );
  return `<${root} xmlns="urn:sios.ree.es:p48:1:0"><Horizonte v="${interval}"/>${body.join("")}</${root}>`;
}

/** A version 7.2 document. Each bid is `{ unit, start, direction, energy, price, indivisible?, group?, extra?, point? }`. */
export function reserveBid(bids, id = "doc-1") {
  const minute = (instant) => `${new Date(instant).toISOString().slice(0, 16)}Z`;
  const party = (name, code, role) =>
    `<${name}_MarketParticipant.mRID codingScheme="NES">${code}</${name}_MarketParticipant.mRID>
     <${name}_MarketParticipant.marketRole.type>${role}</${name}_MarketParticipant.marketRole.type>`;
  const interval = (start, last = start) => `<start>${minute(start)}</start><end>${minute(last + 3_600_000)}</end>`;
  const starts = bids.map((bid) => bid.start);
  const series = bids.map(
    (bid, index) => `<Bid_TimeSeries>
      <mRID>bid-${index + 1}</mRID><auction.mRID>GDV</auction.mRID><businessType>B74</businessType>
      <acquiring_Domain.mRID codingScheme="A01">10YES-REE------0</acquiring_Domain.mRID>
      <connecting_Domain.mRID codingScheme="A01">10YES-REE------0</connecting_Domain.mRID>
      <quantity_Measure_Unit.name>MAW</quantity_Measure_Unit.name><currency_Unit.name>EUR</currency_Unit.name>
      <divisible>${bid.indivisible ? "A02" : "A01"}</divisible>
      ${bid.group ? `<multipartBidIdentification>${bid.group}</multipartBidIdentification>` : ""}${bid.extra ?? ""}
      <registeredResource.mRID codingScheme="NES">${bid.unit}</registeredResource.mRID>
      <flowDirection.direction>${bid.direction === "up" ? "A01" : "A02"}</flowDirection.direction>
      <Period><timeInterval>${interval(bid.start)}</timeInterval><resolution>PT60M</resolution>
        <Point><position>1</position><quantity.quantity>${bid.energy}</quantity.quantity>${bid.point ?? ""}
        ${bid.price === null ? "" : `<energy_Price.amount>${bid.price}</energy_Price.amount>`}</Point>
      </Period>
    </Bid_TimeSeries>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<ReserveBid_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-7:reservebiddocument:7:2">
  <mRID>${id}</mRID><revisionNumber>1</revisionNumber><type>A37</type>
  ${party("sender", "ALFA", "A46")}${party("receiver", "DESVIOS", "A04")}
  <createdDateTime>2026-03-02T07:00:00Z</createdDateTime>
  <reserveBid_Period.timeInterval>${interval(Math.min(...starts), Math.max(...starts))}</reserveBid_Period.timeInterval>
  <domain.mRID codingScheme="A01">10YES-REE------0</domain.mRID>${party("subject", "ALFA", "A46")}
  ${series.join("")}
</ReserveBid_MarketDocument>`;
}

/** OMIE's list for a day such as `2026;03;02`. Portugal's price is always 999. */
export function marginalpdbc(day, prices) {
  return lines("MARGINALPDBC;", ...prices.map((price, index) => `${day};${index + 1};999;${price};`), "*");
}

/** OMIE's daily report. `rows` maps each concept to its figures. */
export function priceReport(day, rows, { subject = "Precio del mercado diario (EUR/MWh)", label = (n) => n + 1 } = {}) {
  return lines(
    `OMIE - Mercado de electricidad;Fecha Emisión :01/01/2000 - 13:00;;${day};${subject};;;;`,
    "",
    `;${Object.values(rows)[0]
      .map((_, index) => label(index))
      .join(";")};`,
    ...Object.entries(rows).map(([concept, figures]) => `${concept};  ${figures.join(";  ")};`),
    ";;;;;;",
  );
}
