import type { RunKind } from "@/db/schema/settlement";
import { defineMessages } from "@/lib/i18n/text";

export const runKindNames = defineMessages<RunKind>({
  provisional: ["Provisional", "Provisional"],
  final: ["Definitiva", "Final"],
  correction: ["Corrección", "Correction"],
});

/** The headings that pages and downloads share. */
export const labels = defineMessages({
  day: ["Día", "Day"],
  run: ["Liquidación", "Run"],
  state: ["Estado", "State"],
  participant: ["Sujeto", "Participant"],
  party: ["Parte", "Party"],
  concept: ["Concepto", "Concept"],
  rule: ["Regla", "Rule"],
  scope: ["Unidad o grupo", "Unit or group"],
  energy: ["Energía", "Energy"],
  price: ["Precio", "Price"],
  amount: ["Importe", "Amount"],
  total: ["Total", "Total"],
  before: ["Antes", "Before"],
  after: ["Ahora", "Now"],
  difference: ["Diferencia", "Difference"],
  formula: ["Cálculo", "Working"],
  estimated: ["Medida estimada", "Estimated reading"],
  shortNotice: ["Preaviso corto", "Short notice"],
  zone: ["Zona de regulación", "Regulation zone"],
  owner: ["Titular", "Owner"],
  units: ["Unidades", "Units"],
  operator: ["Operador del sistema", "System operator"],
});
