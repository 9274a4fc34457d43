import { defineMessages } from "@/lib/i18n/text";
import { type Direction, directionNames } from "@/lib/market/terms";
import { choiceField, codeField } from "./table/fields";
import type { Heading } from "./table/header";

/** The names of columns, shared by the readers, the templates and the exports so that they cannot drift apart. */
export const columnNames = defineMessages({
  unit: ["Unidad", "Unit"],
  direction: ["Sentido", "Direction"],
  withdraw: ["Retirar", "Withdraw"],
  divisible: ["Divisible", "Divisible"],
  block: ["Bloque", "Block"],
  energy: ["Energía", "Energy"],
  price: ["Precio", "Price"],
  indivisible: ["Indivisible", "Indivisible"],
  reason: ["Motivo", "Reason"],
  from: ["Desde", "From"],
  until: ["Hasta", "Until"],
  cancelled: ["Anulado", "Cancelled"],
  capacityUp: ["Capacidad a subir", "Capacity up"],
  capacityDown: ["Capacidad a bajar", "Capacity down"],
  minimum: ["Mínimo", "Minimum"],
  maximum: ["Máximo", "Maximum"],
  metered: ["Energía medida", "Metered energy"],
  demandForecast: ["Previsión de demanda", "Demand forecast"],
  demandScheduled: ["Demanda programada", "Scheduled demand"],
  renewableForecast: ["Previsión renovable", "Renewable forecast"],
  renewableScheduled: ["Renovable programada", "Scheduled renewables"],
  crossBorder: ["Balance transfronterizo", "Cross-border"],
  participant: ["Sujeto del Mercado", "Participant"],
  participantCode: ["Código de sujeto", "Participant code"],
  unitCode: ["Código de UP", "Unit code"],
  installationCode: ["Código de UF", "Installation code"],
  name: ["Nombre", "Name"],
  eic: ["Código EIC", "EIC code"],
  maxPower: ["Potencia máxima", "Maximum power"],
  unitType: ["Tipo de UP", "Unit type"],
  production: ["Tipo de producción", "Production type"],
  priority: ["Prioridad", "Priority"],
  zone: ["Zona de regulación", "Regulation zone"],
});

export const UNIT: Heading = {
  name: columnNames.unit,
  aliases: [
    ...["UP", "unidad de programación", "código de UP", "código UP", "código de unidad", "código unidad"],
    ...["unit code", "UP code", "programming unit", "programme unit", "scheduling unit"],
  ],
};
export const DIRECTION: Heading = { name: columnNames.direction, aliases: ["dirección", "sense", "up/down"] };
export const BLOCK: Heading = {
  name: columnNames.block,
  aliases: ["nº bloque", "nº de bloque", "número de bloque", "block number", "block no"],
};
export const ENERGY_ALIASES = ["cantidad", "volumen", "quantity", "volume"];
export const PRICE_HEADING: Heading = { name: columnNames.price };
export const REASON: Heading = { name: columnNames.reason, aliases: ["causa", "razón", "justificación", "cause"] };

export const DIRECTION_ALIASES: Record<Direction, string[]> = {
  up: ["a subir", "sube", "subida", "upward", "upwards", "s", "u"],
  down: ["a bajar", "baja", "bajada", "downward", "downwards", "b", "d"],
};

export const unitField = codeField(UNIT);
export const directionField = choiceField(DIRECTION, directionNames, DIRECTION_ALIASES);
