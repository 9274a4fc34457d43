import { setClock } from "@/lib/demo/set-clock";
import { createUser } from "@/lib/accounts/create-user";
import { loadEnablements } from "@/lib/enablement/load-enablements";
import { unwrap } from "@/lib/market/fault";
import { MINUTE_MS, toIso } from "@/lib/market/periods";
import { submitOffers } from "@/lib/offers/submit-offers";
import { loadProgramme } from "@/lib/operations/load-programme";
import { setRequirements } from "@/lib/operations/set-requirements";
import { saveInstallations } from "@/lib/register/save-installations";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import { readResult } from "@/lib/results/read-result";
import { openMarket } from "@/lib/runtime/market-mode";
import { SYSTEM } from "@/lib/verbs/actor";
import { closeDuePeriods } from "@/lib/worker/due-periods";

// Builders that arrange a market through the real verbs. Figures are in MWh, MW and €/MWh, as in the rules.

export const PASSWORD = "a long test password";
export const at = (iso) => Date.parse(iso);
const tenths = (value) => Math.round(value * 10);

/** Opens a demo market with its clock at `iso`, and returns an operator. */
export async function startMarket(iso) {
  await openMarket("demo", at(iso));
  return addUser("operator@example.test", ["operator"]);
}

export async function addUser(email, roles, participantCode = null) {
  const actor = unwrap(
    await createUser(SYSTEM, { email, name: email.split("@")[0], password: PASSWORD, roles, participantCode }),
  );
  return { ...actor, email, password: PASSWORD };
}

export async function addCompany(code) {
  unwrap(await saveParticipants(SYSTEM, { rows: [{ code, name: `${code} Ficticia` }] }));
  const domain = `${code.toLowerCase()}.example.test`;
  return {
    code,
    trader: await addUser(`trader@${domain}`, ["trader"], code),
    owner: await addUser(`owner@${domain}`, ["owner"], code),
  };
}

/** A unit with one installation, `CODE-1`. It is enabled from 2000 unless `capacity` is null. */
export async function addUnit(code, participantCode, { max = 200, capacity = max, ...fields } = {}) {
  const common = { name: code, technology: fields.technology ?? "hydro", maxTenths: tenths(max) };
  unwrap(
    await saveUnits(SYSTEM, {
      rows: [{ code, participantCode, kind: "generation", priority: "other", ...common, ...fields }],
    }),
  );
  unwrap(await saveInstallations(SYSTEM, { rows: [{ code: `${code}-1`, unitCode: code, ...common }] }));
  if (capacity === null) return;
  const row = {
    unitCode: code,
    capacityUpTenths: tenths(capacity),
    capacityDownTenths: tenths(capacity),
    effectiveAt: at("2000-01-01T00:00Z"),
  };
  unwrap(await loadEnablements(SYSTEM, { rows: [row] }));
}

/** `{ NORTE1: 100, BOMBA: -50 }` */
export async function setProgramme(periodStart, energies) {
  const rows = Object.entries(energies).map(([unitCode, energy]) => ({
    unitCode,
    periodStart,
    energyTenths: tenths(energy),
  }));
  unwrap(await loadProgramme(SYSTEM, { rows }));
}

export async function setRequirement(periodStart, direction, energy) {
  unwrap(
    await setRequirements(SYSTEM, { rows: [{ periodStart, direction, energyTenths: tenths(energy), reason: "test" }] }),
  );
}

/** Ladders are lists of `[energy, price, indivisible?]`. */
export function offerOf(unit, periodStart, { up = [], down = [] }) {
  const ladder = (blocks) =>
    blocks.map(([energyMWh, price, indivisible = false]) => ({ energyMWh, price, indivisible }));
  return { unit, periodStart: toIso(periodStart), up: ladder(up), down: ladder(down) };
}

/** Sends one offer, which must be taken, and returns its receipt. */
export async function sendOffer(trader, unit, periodStart, ladders) {
  const receipt = unwrap(await submitOffers(trader, { offers: [offerOf(unit, periodStart, ladders)], channel: "api" }));
  return unwrap(receipt.accepted ? { ok: true, value: receipt } : { ok: false, faults: receipt.faults });
}

/** Moves the clock to the period's results time, runs a round of the worker, and returns the operator's view. */
export async function clearPeriod(periodStart) {
  await setClock(periodStart - 30 * MINUTE_MS);
  await closeDuePeriods();
  return readResult(SYSTEM, periodStart);
}
