import { groupBy } from "@/lib/collections";
import { type Instant, type MarketDay, MINUTE_MS, PERIOD_MS, periodsOfDay, spanOfDay } from "@/lib/market/periods";
import { ENERGY, formatQuantity } from "@/lib/market/quantities";
import { type XmlContent, writeXml, xmlInterval, xmlSecond } from "./xml";

const NAMESPACE = "http://sujetos.esios.ree.es/schemas/2007/03/07/P48-esios-MP/";

export interface P48 {
  day: MarketDay;
  createdAt: Instant;
  /** The issuer's code in Spain's national scheme. */
  sender: string;
  /** Signed: delivered is positive. `consumes` places a unit whose figures are all zero. */
  rows: readonly { unitCode: string; periodStart: Instant; energyTenths: number; consumes: boolean }[];
}

const value = (text: string | number): XmlContent => ({ "@v": text });

/** A day's operating programme in eSIOS's hourly schema. A unit that both delivers and takes has a series for each. */
export function writeP48({ day, createdAt, sender, rows }: P48): string {
  const { start, end } = xmlInterval(spanOfDay(day));
  const interval = value(`${start}/${end}`);
  const series = [...groupBy(rows, (row) => row.unitCode)].flatMap(([code, own]) => {
    const energyIn = new Map(own.map((row) => [row.periodStart, row.energyTenths]));
    const signs = [1, -1].filter((sign) => own.some((row) => row.energyTenths * sign > 0));
    return (signs.length > 0 ? signs : [own[0]?.consumes ? -1 : 1]).map((sign) => ({ code, sign, energyIn }));
  });
  return writeXml("P48", NAMESPACE, {
    IdentificacionMensaje: value(`p48_${day.replaceAll("-", "")}`),
    VersionMensaje: value(1),
    TipoMensaje: value("Z67"),
    TipoProceso: value("A01"),
    TipoClasificacion: value("A01"),
    IdentificacionRemitente: { "@v": sender, "@codificacion": "NES" },
    FuncionRemitente: value("A04"),
    IdentificacionDestinatario: { "@v": "DESTINATARIO", "@codificacion": "A01" },
    FuncionDestinatario: value("A08"),
    FechaHoraMensaje: value(xmlSecond(createdAt)),
    Horizonte: interval,
    SeriesTemporales: series.map(({ code, sign, energyIn }, index) => ({
      IdentificacionSeriesTemporales: value(`STP${index}`),
      TipoNegocio: value("Z21"),
      [sign > 0 ? "UPEntrada" : "UPSalida"]: { "@v": code, "@codificacion": "NES" },
      UnidadMedida: value("MWH"),
      Periodo: {
        IntervaloTiempo: interval,
        Resolucion: value(`PT${PERIOD_MS / MINUTE_MS}M`),
        Intervalo: periodsOfDay(day).map((period, position) => ({
          Pos: value(position + 1),
          Ctd: value(formatQuantity(Math.max(0, (energyIn.get(period) ?? 0) * sign), ENERGY, "en", false)),
        })),
      },
    })),
  });
}
