import { defineMessages } from "@/lib/i18n/text";

export const m = defineMessages({
  title: ["Programas y precios", "Programmes and prices"],
  views: ["Vistas", "Views"],
  programme: ["Programa (PHF)", "Programme (PHF)"],
  operating: ["Programa operativo (P48)", "Operating programme (P48)"],
  period: ["P48 por periodo", "P48 by period"],
  prices: ["Precios del mercado diario", "Day-ahead prices"],
  programmeHint: [
    "MWh antes de este mercado. La generación es positiva; el bombeo y la demanda, negativos. Una unidad sin valor cuenta como cero.",
    "MWh before this market. Generation is positive, pumping and demand negative. A unit with no figure counts as zero.",
  ],
  operatingHint: [
    "MWh: el programa, más las asignaciones excepcionales y el resultado vigente. Una flecha marca lo que ha cambiado.",
    "MWh: the programme, plus exceptional assignments and the result in force. An arrow marks what has moved.",
  ],
  signHint: [
    "La generación es positiva; el bombeo y la demanda, negativos.",
    "Generation is positive, pumping and demand negative.",
  ],
  findUnit: ["Buscar unidad o sujeto", "Find a unit or participant"],
  noUnits: ["Ninguna unidad", "No units"],
  noRows: ["Ninguna unidad tiene programa en este periodo", "No unit has a programme in this period"],
  import: ["Importar un fichero", "Import a file"],
  missing: ["Sin programa cargado: {periods}", "No programme is loaded for {periods}"],
  missingDay: ["No hay programa cargado para este día", "No programme is loaded for this day"],
  missingHint: [
    "Esos periodos se casarían con todas las unidades a cero.",
    "Those periods would clear with every unit at zero.",
  ],
  editProgramme: ["Programa de {unit}, {day}", "Programme of {unit}, {day}"],
  editPrices: ["Editar precios", "Edit prices"],
  pricesOf: ["Precios del mercado diario, {day}", "Day-ahead prices, {day}"],
  programmeMWh: ["Programa (MWh)", "Programme (MWh)"],
  exceptionalMWh: ["Excepcional (MWh)", "Exceptional (MWh)"],
  marketMWh: ["Mercado (MWh)", "Market (MWh)"],
  operatingMWh: ["P48 (MWh)", "P48 (MWh)"],
  movedFirst: ["Primero, las unidades cuyo programa ha cambiado.", "Units whose programme has moved come first."],
  noPrice: ["Falta", "Missing"],
});
