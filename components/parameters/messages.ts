import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Parámetros", "Parameters"],
  description: [
    "Los fija el operador, con el periodo desde el que se aplican. Cada periodo se juzga siempre con los suyos.",
    "The operator sets them, with the period from which they apply. A period is always judged by its own.",
  ],
  parameter: ["Parámetro", "Parameter"],
  current: ["Próximo periodo abierto", "Next open period"],
  from: ["Desde {period}", "From {period}"],
  default: ["Por defecto", "Default"],
  none: ["Sin límite", "No limit"],
  changes: ["Cambios", "Changes"],
  noChanges: ["Rigen los valores por defecto", "The defaults apply"],
  setAt: ["Fijado el {time}", "Set on {time}"],
  coming: ["Programado", "Coming"],
  change: ["Cambiar parámetros", "Change parameters"],
  appliesFrom: ["Se aplican desde", "They apply from"],
  appliesHint: [
    "Un periodo aún abierto a ofertas. Rigen hasta el siguiente cambio fechado; las ofertas ya aceptadas siguen valiendo.",
    "A period that is still open to offers. They hold until the next dated change; offers already taken still stand.",
  ],
  emptyIsNone: ["Vacío: sin límite", "Empty: no limit"],
  reasonHint: ["Es público, y todos reciben un aviso.", "It is public, and everyone is notified."],
  days: ["días", "days"],
});
