import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Auditoría", "Audit log"],
  description: [
    "Todo lo que se ha hecho en el portal: quién, cuándo y qué cambió. Nada de aquí puede modificarse ni borrarse.",
    "Everything that has been done in the portal: who, when and what changed. Nothing here can be edited or deleted.",
  ],
  search: ["Unidad, persona, palabra…", "Unit, person, word…"],
  when: ["Cuándo", "When"],
  who: ["Quién", "Who"],
  what: ["Qué", "What"],
  anyone: ["Personas y sistema", "People and the system"],
  people: ["Solo personas", "People only"],
  anyDay: ["Todos los días", "Every day"],
  oneDay: ["Elegir un día", "Choose a day"],
  system: ["Sistema", "System"],
  none: ["Aún no hay cambios", "No changes yet"],
  noMatch: ["Ninguna entrada coincide", "No entry matches"],
  loading: ["Cargando…", "Loading…"],
  becomes: ["pasa a", "becomes"],
  noValue: ["sin valor", "no value"],
  values: [
    "{count, plural, one {Ver el dato} other {Ver los # datos}}",
    "{count, plural, one {See the value} other {See the # values}}",
  ],
  unlisted: ["Y {count} más.", "And {count} more."],
  historyOf: ["Historial de {name}", "History of {name}"],
});
