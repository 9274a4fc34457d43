import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  find: ["Buscar unidad", "Find a unit"],
  technology: ["Tecnología", "Technology"],
  anyTechnology: ["Todas las tecnologías", "All technologies"],
  show: ["Mostrar", "Show"],
  everyUnit: ["Todas las unidades", "All units"],
  withMissing: ["Con periodos abiertos sin oferta", "With open periods lacking an offer"],
  withDraft: ["Con borradores", "With drafts"],
  withCut: ["Con recortes", "With cuts"],
  withAssigned: ["Con asignaciones", "With assignments"],
  noMatch: ["Ninguna unidad cumple el filtro", "No unit matches the filter"],
  count: ["{from}–{to} de {total} unidades", "{from}–{to} of {total} units"],
  missing: ["Sin oferta", "No offer"],
  offered: ["Ofertado", "Offered"],
  cut: ["Se recortaría", "Would be cut"],
  draft: ["Borrador sin enviar", "Unsent draft"],
  closed: ["Cerrado", "Closed"],
  assigned: ["Asignado", "Assigned"],
  unavailable: ["No admite ofertas", "Takes no offers"],
  legend: [
    "En MWh enteros; la cifra exacta está en cada celda al señalarla.",
    "In whole MWh; point at a cell for the exact figure.",
  ],
  nextGate: ["Próximo cierre", "Next gate"],
  lacking: [
    "{count, plural, one {# unidad no tiene} other {# unidades no tienen}} oferta para {period}",
    "{count, plural, one {# unit has} other {# units have}} no offer for {period}",
  ],
  closesIn: ["Cierra en", "It closes in"],
});
