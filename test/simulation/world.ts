import { closeDb, db } from "@/db/client";
import { HOUR_MS, toIso } from "@/lib/market/periods";
import { addCompany, addUnit, startMarket } from "../market";
import { seededRandom } from "../random";

/** What the simulation knows of one submission. Its `tag` is the price of its first up block, and no other's. */
export interface Submission {
  tag: number;
  unit: string;
  periodStart: number;
  /** `lost` when a crash took the answer: it may or may not have been stored. */
  answer: "accepted" | "refused" | "lost";
  /** Its place among all sendings and answers. */
  sentAtStep: number;
  answeredAtStep: number;
  /** The clock had been moved to the gate or past it before this was sent. */
  surelyLate: boolean;
}

export interface PeriodPlan {
  periodStart: number;
  /** When the workers are back: at the results time, some minutes after, or past the last-run time. */
  workers: "on-time" | "late" | "away";
  reruns: number;
}

const UNITS = [
  { code: "AGUA", company: "ALFA", priority: "renewable" },
  { code: "BOMBA", company: "ALFA", kind: "pumping" },
  { code: "CICLO", company: "BETA" },
  { code: "VAPOR", company: "BETA", priority: "cogeneration" },
  { code: "VIENTO", company: "GAMA", priority: "renewable" },
];

/** A small market, opened shortly before the gate of its first period, and an empty record of what is done to it. */
export async function createWorld(seed: number, firstPeriod: number) {
  const operator = await startMarket(toIso(firstPeriod - HOUR_MS - 10 * 60_000));
  const traders = {};
  for (const code of ["ALFA", "BETA", "GAMA"]) traders[code] = (await addCompany(code)).trader;
  for (const { code, company, ...fields } of UNITS) await addUnit(code, company, fields);
  await addUnit("CIUDAD", "GAMA", { kind: "demand", technology: "other", max: 1000, capacity: null });
  return {
    random: seededRandom(seed),
    operator,
    units: UNITS.map((unit) => ({ ...unit, trader: traders[unit.company] })),
    submissions: [] as Submission[],
    plans: [] as PeriodPlan[],
    crashes: 0,
    step: 0,
  };
}

export type World = Awaited<ReturnType<typeof createWorld>>;

const CUT_OFF = ["57P01", "CONNECTION_CLOSED", "CONNECTION_DESTROYED", "ECONNRESET", "EPIPE"];

/** The work's value, or `"lost"` if its connection was cut. Any other error is a failure. */
export async function unlessCutOff<Value>(work: Promise<Value>): Promise<Value | "lost"> {
  try {
    return await work;
  } catch (error) {
    if (CUT_OFF.includes((error.cause ?? error).code)) return "lost";
    throw error;
  }
}

/** To the database, a process that dies is its connections ending in the middle of whatever they were doing. */
export async function crash(afterMs: number) {
  await unlessCutOff(db().$client`
    select pg_terminate_backend(pid) from pg_stat_activity, pg_sleep(${afterMs / 1000})
    where datname = current_database() and pid <> pg_backend_pid() and backend_type = 'client backend'`);
}

export const restart = closeDb;
