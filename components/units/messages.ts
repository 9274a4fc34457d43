import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Unidades", "Units"],
  description: [
    "Cómo están sus unidades para {period}, el próximo periodo abierto.",
    "How your units stand for {period}, the next open period.",
  ],
  none: ["Ninguna unidad", "No units"],
  noneHint: ["Las unidades las da de alta el operador en el registro.", "The operator adds units to the register."],
  enabled: ["Habilitada", "Enabled"],
  notEnabled: ["No habilitada", "Not enabled"],
  cannot: ["No participa", "Takes no part"],
  capacity: ["Capacidad habilitada", "Tested capacity"],
  programmeMWh: ["Programa (MWh)", "Programme (MWh)"],
  up: ["Margen a subir (MWh)", "Room up (MWh)"],
  down: ["Margen a bajar (MWh)", "Room down (MWh)"],
  limited: ["Límite de seguridad", "Security limit"],
  unavailable: ["Indisponibilidad", "Unavailability"],
  deviating: ["Desvío comunicado", "Notified deviation"],
  standingLimits: ["Límites de seguridad vigentes y previstos", "Security limits, current and coming"],
  details: ["Datos del registro", "In the register"],
  day: ["Programa y margen del día", "The day's programme and room"],
  dayHint: [
    "Con los datos de ahora. El margen es lo que admitirían los límites antes de este mercado; el consumo es negativo.",
    "On today's data. The room is what the limits would admit before this market; consumption is negative.",
  ],
  noInstallations: ["Ninguna instalación", "No installations"],
});
