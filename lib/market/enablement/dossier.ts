import type { Instant, MarketDay } from "../periods";
import { type Scale, sum } from "../quantities";
import type { Direction, ProviderKind, Technology, UnitKind } from "../terms";

// What an owner declares about a unit. A draft may lack anything, so figures are nullable and texts may be empty.
// The rules only count evidence, which is why its type is left open.

export const RAMP: Scale = { decimals: 1, unit: "MW/min", max: 99_999 };
export const MINUTES: Scale = { decimals: 0, unit: "min", max: 99_999 };

export const MAX_READINGS = 2000;

export const RAIPEE_STATUSES = ["definitive", "provisional"] as const;

export interface DeclaredUnit {
  code: string;
  name: string;
  eic: string;
  kind: ProviderKind;
  technology: Technology;
}

export interface DeclaredInstallation<File = unknown> {
  code: string;
  name: string;
  eic: string;
  cil: string;
  raipee: {
    status: (typeof RAIPEE_STATUSES)[number] | null;
    section: 1 | 2 | null;
    number: string;
    date: MarketDay | null;
    certificate: File[];
  };
  aptitude: { declared: boolean; evidence: File[] };
  controlCentre: string | null;
  technology: Technology | null;
  maxTenths: number | null;
  technicalMinimumTenths: number | null;
  rampUpTenths: number | null;
  rampDownTenths: number | null;
}

/** A reading of the ramp test, `second`s after the first. `order` marks one at which a ramp was ordered. */
export interface TelemetryPoint {
  second: number;
  powerTenths: number;
  order: Direction | null;
}

export interface TestOrder {
  at: Instant | null;
  direction: Direction | null;
  /** The new programme that the order set, in the unit's own sense. */
  programmeTenths: number | null;
  deliveredThousandths: number | null;
}

/** The tests of one installation, or of several together. */
export interface DeclaredTest<File = unknown> {
  installations: string[];
  /** The 30-minute changes as figures. Telemetry, when there is any, takes their place. */
  ramps: { direction: Direction; changeTenths: number | null }[];
  telemetry: TelemetryPoint[];
  coldStartMinutes: number | null;
  hotStartMinutes: number | null;
  orders: [TestOrder, TestOrder];
  report: File[];
}

export interface Dossier<File = unknown> {
  nif: string;
  unit: DeclaredUnit;
  installations: DeclaredInstallation<File>[];
  contact: { name: string; phone: string; email: string };
  tests: DeclaredTest<File>[];
}

export interface RegisteredInstallation {
  code: string;
  unitCode: string;
  name: string;
  eic: string | null;
  technology: Technology;
  maxTenths: number;
}

/** What the portal knows that a dossier is judged against. */
export interface Setting {
  now: Instant;
  minCapacityTenths: number;
  /** Whether the request stands submitted (ENABLE-1 c). */
  submitted: boolean;
  centres: { code: string; name: string; authorised: boolean }[];
  /** The applicant's own unit of that code, if the register has it. */
  unit: { kind: UnitKind; eic: string | null; maxTenths: number } | null;
  /** The applicant's own installations, in whichever unit. */
  installations: RegisteredInstallation[];
  /** The dossier's identifiers that the register holds for something else. */
  taken: { unit: boolean; installations: string[]; eics: string[] };
  /** The tests behind the unit's last approval. */
  approvedTests: Pick<DeclaredTest, "installations" | "orders">[];
}

export function blankInstallation(known: Partial<RegisteredInstallation> = {}): DeclaredInstallation<never> {
  return {
    code: known.code ?? "",
    name: known.name ?? "",
    eic: known.eic ?? "",
    cil: "",
    raipee: { status: null, section: null, number: "", date: null, certificate: [] },
    aptitude: { declared: false, evidence: [] },
    controlCentre: null,
    technology: known.technology ?? null,
    maxTenths: known.maxTenths ?? null,
    technicalMinimumTenths: null,
    rampUpTenths: null,
    rampDownTenths: null,
  };
}

export function blankTest(installations: string[]): DeclaredTest<never> {
  const order = (direction: Direction): TestOrder => ({
    at: null,
    direction,
    programmeTenths: null,
    deliveredThousandths: null,
  });
  return {
    installations,
    ramps: [
      { direction: "up", changeTenths: null },
      { direction: "down", changeTenths: null },
    ],
    telemetry: [],
    coldStartMinutes: null,
    hotStartMinutes: null,
    orders: [order("up"), order("down")],
    report: [],
  };
}

export function powerOf(installations: readonly { maxTenths: number | null }[]): number {
  return sum(installations.map((each) => each.maxTenths ?? 0));
}

/** What an installation is called in a message, even before it has a code. */
export function installationLabel({ code, name }: Pick<DeclaredInstallation, "code" | "name">, index: number): string {
  return code.trim() || name.trim() || `#${index + 1}`;
}

/** The unit's power once approved. A registered figure need not be a sum, so it moves only by what is declared anew. */
export function unitPowerOf({ unit, installations }: Dossier, setting: Setting): number {
  const registered = setting.installations.filter((each) => each.unitCode === unit.code);
  if (!setting.unit?.maxTenths || registered.length === 0) return powerOf(installations);
  const restated = registered.filter(({ code }) => installations.some((each) => each.code === code));
  return Math.max(0, setting.unit.maxTenths + powerOf(installations) - powerOf(restated));
}
