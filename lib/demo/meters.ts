import { type Instant, type Span, periodsIn } from "@/lib/market/periods";
import { THOUSANDTHS_PER_TENTH } from "@/lib/market/settlement/period";
import type { ProgrammeRow } from "@/lib/operations/load-programme";
import { chance, load } from "./weather";

/** The demo's demand, and what its meters read. */

export const DEMAND_UNITS = [
  { code: "ALFACOM", participantCode: "ALFA", name: "Clientes Imaginarios de Alfa", maxMW: 600 },
  { code: "GAMCOM", participantCode: "GAMMA", name: "Clientes Imaginarios de Gamma", maxMW: 1400 },
];

export function demandProgramme(span: Span): ProgrammeRow[] {
  return DEMAND_UNITS.flatMap(({ code, maxMW }) =>
    periodsIn(span).map((periodStart) => ({
      unitCode: code,
      periodStart,
      energyTenths: -10 * Math.round(maxMW * (0.55 + 0.35 * load(periodStart))),
    })),
  );
}

/** How often a unit leaves a part of its assignment undelivered. */
const UNRELIABILITY: Record<string, number> = { BETAHID: 0.2, ALFACOG: 0.05, ALFACC: 0.04 };

/** What was programmed and assigned, give or take the weather, the customers and the odd failure. */
export function meteredThousandths(
  unitCode: string,
  periodStart: Instant,
  { programmeTenths, netTenths }: { programmeTenths: number; netTenths: number },
): number {
  const fails = chance("failure", unitCode, periodStart) < (UNRELIABILITY[unitCode] ?? 0);
  const spread = netTenths === 0 && /(EOL|SOL|COM)$/.test(unitCode) ? 0.04 : 0;
  const drift = 1 + spread * (2 * chance("meter", unitCode, periodStart) - 1);
  return Math.round((programmeTenths + netTenths * (fails ? 0.6 : 1)) * drift * THOUSANDTHS_PER_TENTH);
}
