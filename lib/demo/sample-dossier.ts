import {
  type DeclaredUnit,
  type Dossier,
  type TelemetryPoint,
  type TestOrder,
  blankTest,
  powerOf,
} from "@/lib/market/enablement/dossier";
import { RAMP_SECONDS } from "@/lib/market/enablement/ramps";
import { HOUR_MS, type Instant } from "@/lib/market/periods";
import type { Direction } from "@/lib/market/terms";

export interface SamplePlant {
  unit: DeclaredUnit;
  installations: { code: string; name: string; maxTenths: number }[];
  controlCentre: string;
  capacityTenths: number;
  testedAt: Instant;
}

/** A dossier that meets every requirement that its plant can, with all its installations in one test. */
export function sampleDossier<File>(
  plant: SamplePlant,
  evidence: { certificate: File; aptitude: File },
): Dossier<File> {
  const { unit, installations, controlCentre, capacityTenths, testedAt } = plant;
  const order = (direction: Direction, at: Instant, share: number, percentDelivered: number): TestOrder => {
    const programmeTenths = Math.round(powerOf(installations) * share);
    return { at, direction, programmeTenths, deliveredThousandths: programmeTenths * percentDelivered };
  };
  const starts = unit.technology === "biomass" || unit.technology === "cogeneration";
  return {
    nif: "B00000018",
    unit,
    installations: installations.map((each, index) => ({
      ...each,
      eic: "",
      cil: "",
      raipee: {
        status: "definitive",
        section: each.maxTenths > 500 ? 1 : 2,
        number: `FICT-${unit.code}-${index + 1}`,
        date: "2012-06-14",
        certificate: [evidence.certificate],
      },
      aptitude: { declared: true, evidence: [evidence.aptitude] },
      controlCentre,
      technology: unit.technology,
      technicalMinimumTenths: 0,
      rampUpTenths: Math.ceil(each.maxTenths / 25),
      rampDownTenths: Math.ceil(each.maxTenths / 20),
    })),
    contact: { name: "Jefatura de turno", phone: "+34 000 000 000", email: "turno@planta.example" },
    tests: [
      {
        ...blankTest(installations.map(({ code }) => code)),
        ramps: [
          { direction: "up", changeTenths: capacityTenths },
          { direction: "down", changeTenths: capacityTenths },
        ],
        coldStartMinutes: starts ? 240 : null,
        hotStartMinutes: starts ? 45 : null,
        orders: [order("up", testedAt - 26 * HOUR_MS, 0.8, 97), order("down", testedAt, 0.4, 104)],
      },
    ],
  };
}

/** A reading every five minutes through each change, with a quarter of an hour's rest after it. */
export function sampleTelemetry(fromTenths: number, changes: number[]): TelemetryPoint[] {
  const [step, steps, rest] = [300, RAMP_SECONDS / 300, 3];
  const points: TelemetryPoint[] = [];
  let level = fromTenths;
  for (const change of changes) {
    for (let index = 0; index < steps + rest; index++) {
      const done = (1 - Math.cos((Math.PI * Math.min(index, steps)) / steps)) / 2;
      const order = index > 0 ? null : change > 0 ? "up" : "down";
      points.push({ second: points.length * step, powerTenths: level + Math.round(change * done), order });
    }
    level += change;
  }
  return points;
}
