import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  home: ["Inicio", "Home"],
  welcome: ["Mercado horario de gestión de desvíos", "The hourly deviation-management market"],
  about: [
    "Cada hora, el operador del sistema compra o vende la energía que cuadra generación y consumo. Los resultados son públicos al instante.",
    "Each hour the system operator buys or sells the energy that squares generation with consumption. Results are public at once.",
  ],
  requestAccess: ["Solicitar acceso", "Ask for access"],
  offer: ["Ofertar", "Make offers"],
  latest: ["Últimos resultados", "Latest results"],
  allResults: ["Ver todos", "See all"],
  noResults: ["Aún no se ha publicado ningún resultado", "No result has been published yet"],
  upToday: ["Asignado hoy a subir", "Assigned up today"],
  downToday: ["Asignado hoy a bajar", "Assigned down today"],
  valueToday: ["Importe de hoy", "Today's value"],
  beforeSettlement: ["a precio marginal, antes de liquidar", "at the marginal price, before settlement"],
});
