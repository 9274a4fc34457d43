import assert from "node:assert/strict";
import { createToken } from "@/lib/accounts/tokens";
import { loadEnablements } from "@/lib/enablement/load-enablements";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, periodsOfDay, toIso } from "@/lib/market/periods";
import { PRIORITIES } from "@/lib/market/terms";
import { submitOffers } from "@/lib/offers/submit-offers";
import { loadPrices } from "@/lib/operations/load-prices";
import { loadProgramme } from "@/lib/operations/load-programme";
import { setRequirements } from "@/lib/operations/set-requirements";
import { saveParticipants } from "@/lib/register/save-participants";
import { saveUnits } from "@/lib/register/save-units";
import { SYSTEM } from "@/lib/verbs/actor";
import { addUser, offerOf, startMarket } from "@/test/market";
import { seededRandom } from "@/test/random";

export const DAY = "2026-03-03";
export const PERIODS = periodsOfDay(DAY);
const PARTICIPANTS = 50;

/** A market of 50 participants, on the evening before DAY, with that day's programme, prices and requirements. */
export async function createLargeMarket(unitCount: number) {
  const random = seededRandom(unitCount);
  await startMarket(toIso(PERIODS[0] - HOUR_MS - 10 * 60_000));
  const companies = Array.from({ length: PARTICIPANTS }, (_, index) => `P${index}`);
  unwrap(await saveParticipants(SYSTEM, { rows: companies.map((code) => ({ code, name: code })) }));
  const traders = [];
  for (const code of companies) {
    const trader = await addUser(`trader@${code}.example.test`, ["trader"], code);
    const { token } = unwrap(await createToken(trader, { name: "bench", scopes: ["read", "offers"], days: 1 }));
    traders.push({ ...trader, token });
  }

  const units = Array.from({ length: unitCount }, (_, index) => ({
    code: `U${index}`,
    trader: traders[index % PARTICIPANTS],
  }));
  const kind = { kind: "generation", technology: "hydro", maxTenths: 4000 };
  const register = units.map(({ code, trader }) => ({
    ...kind,
    code,
    name: code,
    participantCode: trader.participantCode,
    priority: random.pick(PRIORITIES),
  }));
  unwrap(await saveUnits(SYSTEM, { rows: register }));
  const capacity = { capacityUpTenths: 1500, capacityDownTenths: 1500, effectiveAt: 0 };
  unwrap(await loadEnablements(SYSTEM, { rows: units.map(({ code }) => ({ unitCode: code, ...capacity })) }));

  const each = (fields: object) => PERIODS.map((periodStart) => ({ periodStart, ...fields }));
  const programme = units.flatMap(({ code }) => each({ unitCode: code, energyTenths: random.integer(1500, 2500) }));
  unwrap(await loadProgramme(SYSTEM, { rows: programme }));
  unwrap(await loadPrices(SYSTEM, { rows: each({ priceCents: 6000 }) }));
  unwrap(
    await setRequirements(SYSTEM, { rows: each({ direction: "up", energyTenths: unitCount * 60, reason: "bench" }) }),
  );

  /** One unit's offers, with both ladders in order and within its room. */
  function offersOf(unit: string, periods: number[], blocks: number) {
    const ladder = (sign: number) =>
      Array.from({ length: blocks }, (_, index) => [
        random.integer(10, 150) / 10,
        (6000 + sign * (index * 500 + random.integer(0, 499))) / 100,
      ]);
    return periods.map((period) => offerOf(unit, period, { up: ladder(1), down: ladder(-1) }));
  }

  /** Every unit offers in these periods, each participant in one submission. */
  async function offerAll(periods: number[], blocks: number) {
    for (const trader of traders) {
      const offers = units
        .filter((unit) => unit.trader === trader)
        .flatMap(({ code }) => offersOf(code, periods, blocks));
      assert(unwrap(await submitOffers(trader, { offers, channel: "api" })).accepted);
    }
  }

  return { units, offersOf, offerAll };
}

export type LargeMarket = Awaited<ReturnType<typeof createLargeMarket>>;
