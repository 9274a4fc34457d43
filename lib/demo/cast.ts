import type { Priority, ProviderKind, Technology } from "@/lib/market/terms";

/** The demo's fictional companies and their units. A unit's code has at most 7 characters, as eSIOS's schema asks. */

export interface DemoCompany {
  code: string;
  name: string;
  /** Offered on the sign-in page. The others are rivals that only the demo plays. */
  playable: boolean;
}

export const COMPANIES: DemoCompany[] = [
  { code: "ALFA", name: "Alfa Energía Ficticia", playable: true },
  { code: "BETA", name: "Beta Renovables Ficticia", playable: true },
  { code: "GAMMA", name: "Gamma Térmica Ficticia", playable: false },
  { code: "DELTA", name: "Delta Hidráulica Ficticia", playable: false },
];

export interface DemoUnit {
  code: string;
  participantCode: string;
  name: string;
  kind: ProviderKind;
  technology: Technology;
  priority: Priority;
  maxMW: number;
  installations: number;
  technicalMinimumMW?: number;
}

const PRIORITY: Partial<Record<Technology, Priority>> = {
  wind: "renewable",
  solar: "renewable",
  hydro: "renewable",
  cogeneration: "cogeneration",
};

function unit(
  participantCode: string,
  code: string,
  name: string,
  technology: Technology,
  maxMW: number,
  installations = 1,
): DemoUnit {
  const kind = technology === "pumping" ? "pumping" : "generation";
  const technicalMinimumMW = technology === "combined-cycle" ? maxMW * 0.3 : undefined;
  return {
    code,
    participantCode,
    name,
    kind,
    technology,
    priority: PRIORITY[technology] ?? "other",
    maxMW,
    installations,
    technicalMinimumMW,
  };
}

export const UNITS: DemoUnit[] = [
  unit("ALFA", "ALFAHID", "Salto del Río Inventado", "hydro", 240, 2),
  unit("ALFA", "ALFACC", "Ciclo Puerto Imaginario", "combined-cycle", 400, 2),
  unit("ALFA", "ALFAEOL", "Eólica Sierra Supuesta", "wind", 150, 3),
  unit("ALFA", "ALFABOM", "Bombeo Laguna Fingida", "pumping", 200, 2),
  unit("ALFA", "ALFACOG", "Cogeneración Papelera de Ejemplo", "cogeneration", 45),
  unit("BETA", "BETAHID", "Salto del Valle Figurado", "hydro", 180, 2),
  unit("BETA", "BETAEOL", "Eólica Páramo de Muestra", "wind", 220, 3),
  unit("BETA", "BETASOL", "Solar Llano Hipotético", "solar", 160, 2),
  unit("GAMMA", "GAMCC1", "Ciclo Bahía Irreal 1", "combined-cycle", 420),
  unit("GAMMA", "GAMCC2", "Ciclo Bahía Irreal 2", "combined-cycle", 380),
  unit("GAMMA", "GAMCOG", "Cogeneración Cerámica de Prueba", "cogeneration", 60),
  unit("DELTA", "DELHID", "Salto de la Garganta Soñada", "hydro", 320, 2),
  unit("DELTA", "DELBOM", "Bombeo Embalse Simulado", "pumping", 260, 2),
  unit("DELTA", "DELSOL", "Solar Dehesa de Cuento", "solar", 120),
];

export const OPERATOR_EMAIL = "operador@desvios.example";

export function emailOf(role: "owner" | "trader", participantCode: string): string {
  return `${role === "owner" ? "titular" : "trader"}@${participantCode.toLowerCase()}.example`;
}
