import { defineMessages } from "@/lib/i18n/text";
import type { Requirement } from "@/lib/market/enablement/requirements";
import type { Fault } from "@/lib/market/fault";

export const STEPS = ["unit", "installations", "raipee", "aptitude", "centre", "technical", "tests", "review"] as const;
export type Step = (typeof STEPS)[number];

export const stepNames = defineMessages<Step>({
  unit: ["Unidad", "Unit"],
  installations: ["Instalaciones", "Installations"],
  raipee: ["RAIPEE", "RAIPEE"],
  aptitude: ["Aptitud", "Aptitude"],
  centre: ["Centro de control", "Control centre"],
  technical: ["Datos técnicos", "Technical data"],
  tests: ["Pruebas", "Tests"],
  review: ["Revisar y enviar", "Review and send"],
});

export const stepHelp = defineMessages<Step>({
  unit: [
    "Cada solicitud abarca una unidad y sus instalaciones. Lo que escriba se guarda solo: puede dejarlo y seguir otro día.",
    "An application covers one unit and its installations. What you type saves itself: you can leave it and go on another day.",
  ],
  installations: [
    "Las plantas o grupos con los que la unidad prestará el servicio. Quite los que no vayan a participar.",
    "The plants or sets with which the unit will give the service. Remove any that will not take part.",
  ],
  raipee: [
    "La inscripción en el Registro Administrativo de Instalaciones de Producción de Energía Eléctrica. Solo sirve la definitiva.",
    "The entry in the administrative register of electricity production installations. Only a definitive one counts.",
  ],
  aptitude: [
    "Cada instalación debe ser apta para los servicios de ajuste del sistema. Adjunte la resolución o el documento que lo acredite.",
    "Each installation must be apt for the system's adjustment services. Attach the ruling or document that proves it.",
  ],
  centre: [
    "Cada instalación debe estar integrada en un centro de control habilitado. Si el suyo no figura, dígalo en el mensaje de envío: el operador puede darlo de alta.",
    "Each installation must be attached to an authorised control centre. If yours is not listed, say so in the message when you send this: the operator can add it.",
  ],
  technical: [
    "La información adicional que pide el operador. Si cambia más adelante, deberá comunicarlo con una actualización.",
    "The additional information that the operator asks for. If it changes later, you must report it with an update.",
  ],
  tests: [
    "Cada instalación figura en una prueba, sola o junto a otras. Anote las cifras y el portal calcula la capacidad y el resultado.",
    "Each installation is in one test, alone or together with others. Enter the figures, and the portal works out the capacity and the result.",
  ],
  review: ["Esto es lo que verá el operador.", "This is what the operator will see."],
});

const STEP_OF_FIELD: Record<string, Step> = {
  nif: "unit",
  unit: "unit",
  contact: "technical",
  tests: "tests",
  raipee: "raipee",
  aptitude: "aptitude",
  controlCentre: "centre",
  technology: "technical",
  technicalMinimumTenths: "technical",
  rampUpTenths: "technical",
  rampDownTenths: "technical",
};

/** Where an objection of the operator's is answered. */
export const STEP_OF_REQUIREMENT: Record<Requirement, Step> = {
  a: "raipee",
  b: "aptitude",
  c: "review",
  d: "centre",
  e: "technical",
  f: "tests",
  g: "tests",
};

/** The step in which a fault is mended. */
export function stepOf({ path: [root, , field] }: Fault): Step {
  if (root === "installations") return STEP_OF_FIELD[String(field)] ?? "installations";
  return STEP_OF_FIELD[String(root)] ?? "review";
}
