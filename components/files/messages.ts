import type { FileKind } from "@/lib/formats/kinds";
import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  imports: ["Importar", "Imports"],
  importsLead: [
    "Cada fichero se comprueba primero, y se carga entero o no se carga. Un mercado nuevo se carga en este orden.",
    "Each file is checked first, and loads whole or not at all. A new market is loaded in this order.",
  ],
  importKind: ["Importar: {kind}", "Import: {kind}"],
  uploadOffers: ["Subir un fichero de ofertas", "Upload a file of offers"],
  register: ["Registro", "Register"],
  operation: ["Operación", "Operation"],
  settlement: ["Liquidación", "Settlement"],
  template: ["Plantilla", "Template"],
  layout: ["Columnas y ejemplo", "Columns and example"],
  layoutHint: [
    "En español o inglés y en cualquier orden; con coma o punto decimal; fechas con el día primero. Las demás columnas se ignoran.",
    "In Spanish or English and in any order; with a decimal comma or point; dates day first. Other columns are ignored.",
  ],
  current: ["Partir de las ofertas vigentes", "Start from your standing offers"],
  currentHint: [
    "Las de los periodos aún abiertos. Edítelas y vuelva a subirlas.",
    "Those of periods that are still open. Edit them and upload them again.",
  ],
  today: ["Hoy", "Today"],
  tomorrow: ["Mañana", "Tomorrow"],

  choose: ["Elegir fichero", "Choose a file"],
  chooseAnother: ["Elegir otro fichero", "Choose another file"],
  drop: [
    "o arrástrelo aquí, o pegue las celdas copiadas de su hoja de cálculo",
    "or drop it here, or paste cells copied from your spreadsheet",
  ],
  sizeHint: [
    "Hasta {limit} MB. No se guarda nada hasta que usted lo confirme.",
    "Up to {limit} MB. Nothing is stored until you confirm.",
  ],
  pasted: ["Celdas pegadas", "Pasted cells"],
  unreadable: ["No se puede leer el fichero. Elíjalo de nuevo.", "The file cannot be read. Choose it again."],
  noAnswer: [
    "El servidor no ha respondido. Vuelva a intentarlo: repetir una importación no tiene efecto.",
    "The server did not answer. Try again: to repeat an import is harmless.",
  ],
  retry: ["Reintentar", "Try again"],

  sending: ["Enviando el fichero…", "Sending the file…"],
  reading: ["Leyendo el fichero…", "Reading the file…"],
  checking: ["Comprobando {total, number} filas…", "Checking {total, number} rows…"],
  saving: ["Guardando {total, number} filas…", "Storing {total, number} rows…"],

  refused: [
    "{count, plural, one {# error} other {# errores}}: no se ha guardado nada",
    "{count, plural, one {# fault} other {# faults}}: nothing was stored",
  ],
  refusedHint: ["Corrija el fichero y elíjalo de nuevo.", "Mend the file and choose it again."],
  ready: ["El fichero es correcto. Aún no se ha guardado nada.", "The file is sound. Nothing has been stored yet."],
  noChange: ["El fichero no cambia nada.", "The file changes nothing."],
  noChangeHint: ["Todo lo que contiene ya está guardado.", "All that it holds is already stored."],
  stored: ["Importación completada.", "Import complete."],
  sent: ["Ofertas aceptadas.", "Offers taken."],
  confirm: ["Confirmar e importar", "Confirm and import"],
  confirmOffers: ["Confirmar y enviar", "Confirm and send"],
  receipt: ["Ver el acuse de recibo", "See the receipt"],

  read: ["Filas leídas", "Rows read"],
  blocksRead: ["Bloques leídos", "Blocks read"],
  added: ["Altas", "New"],
  changed: ["Cambios", "Changed"],
  unchanged: ["Sin cambios", "Unchanged"],
  skipped: ["Filas omitidas", "Rows left out"],
  faults: ["Errores", "Faults"],
  warnings: ["Advertencias", "Warnings"],
  warningsHint: ["No impiden la carga.", "They do not stop the import."],
  changes: ["Qué cambia", "What changes"],
  firstOf: ["Se muestran {shown, number} de {total, number}.", "Showing {shown, number} of {total, number}."],
  where: ["Fila", "Row"],
  whereInDocument: ["Lugar", "Place"],
  column: ["Columna", "Column"],
  wholeFile: ["Fichero", "File"],
  cause: ["Causa", "Cause"],
  change: ["Efecto", "Effect"],
  isNew: ["Alta", "New"],
  isChanged: ["Cambio", "Changed"],
  before: ["antes:", "before:"],
  after: ["ahora:", "now:"],
});

export const fileKindNames = defineMessages<FileKind>({
  participants: ["Sujetos del mercado", "Participants"],
  units: ["Unidades de programación", "Units"],
  installations: ["Instalaciones", "Installations"],
  enablements: ["Habilitaciones previas", "Earlier enablements"],
  programme: ["Programa", "Programme"],
  prices: ["Precios del mercado diario", "Day-ahead prices"],
  forecasts: ["Previsiones", "Forecasts"],
  requirements: ["Requerimientos", "Requirements"],
  "security-limits": ["Límites de seguridad", "Security limits"],
  readings: ["Medidas", "Meter readings"],
  tertiary: ["Energía terciaria", "Tertiary energy"],
  offers: ["Ofertas", "Offers"],
});

export const fileKindHints = defineMessages<FileKind>({
  participants: [
    "La exportación de eSIOS, en CSV o JSON, o una tabla. Añade y actualiza; nunca borra.",
    "The eSIOS export, as CSV or JSON, or a table. It adds and updates; it never deletes.",
  ],
  units: [
    "La exportación de eSIOS, en CSV o JSON, o una tabla. Conserva las correcciones del operador y los sujetos de liquidación.",
    "The eSIOS export, as CSV or JSON, or a table. It keeps the operator’s corrections and the settlement subjects.",
  ],
  installations: [
    "La exportación de unidades físicas de eSIOS, en CSV o JSON, o una tabla. Sus unidades deben estar ya cargadas.",
    "The eSIOS export of physical units, as CSV or JSON, or a table. Their units must be loaded already.",
  ],
  enablements: [
    "Una tabla con las habilitaciones concedidas antes del portal y sus capacidades probadas.",
    "A table of the enablements granted before the portal, with their tested capacities.",
  ],
  programme: [
    "Un P48 o P48Cierre de eSIOS, que sustituye todo el programa de sus periodos; o una tabla, que cambia solo las unidades que nombra. El consumo es negativo.",
    "An eSIOS P48 or P48Cierre, which replaces the whole programme of its periods; or a table, which changes only the units that it names. Consumption is negative.",
  ],
  prices: [
    "Un marginalpdbc o un informe diario de OMIE, o una tabla horaria. Los cuartos de hora se promedian.",
    "An OMIE marginalpdbc or daily report, or an hourly table. Quarter-hours are averaged.",
  ],
  forecasts: [
    "Una tabla con los términos del requerimiento de cada periodo. La importación transfronteriza es positiva.",
    "A table of the terms of each period’s requirement. Cross-border imports are positive.",
  ],
  requirements: [
    "Una tabla con la cifra de cada periodo, que prevalece sobre la calculada.",
    "A table of each period’s figure, which overrides the computed one.",
  ],
  "security-limits": [
    "Una tabla con un mínimo, un máximo o ambos por unidad e intervalo. Se añaden a los que ya rigen.",
    "A table with a minimum, a maximum or both for each unit and time range. They add to those that stand.",
  ],
  readings: [
    "Una tabla con la energía medida de cada unidad y periodo, con tres decimales. El consumo es negativo.",
    "A table of each unit’s metered energy in each period, with three decimals. Consumption is negative.",
  ],
  tertiary: [
    "Una tabla con la energía de regulación terciaria de cada unidad y periodo, y su precio.",
    "A table of each unit’s tertiary energy in each period, and its price.",
  ],
  offers: [
    "Una tabla con una fila por bloque, o un documento ReserveBid (IEC 62325-451-7). Sustituye entera la oferta de cada unidad y periodo que nombra; para retirarla, escriba «Retirar» en Sentido.",
    "A table with a row for each block, or a ReserveBid document (IEC 62325-451-7). It replaces the whole offer of each unit and period that it names; to withdraw one, write “Withdraw” under Direction.",
  ],
});
