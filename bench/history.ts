import assert from "node:assert/strict";
import { db } from "@/db/client";
import { addDays, periodsOfDay } from "@/lib/market/periods";
import { resultHref } from "@/lib/routes";
import { clearPeriod } from "@/test/market";
import { copyToEarlierDays } from "./support/earlier-days";
import { DAY, PERIODS, createLargeMarket } from "./support/large-market";
import { type Finding, medianTimes, ratio } from "./support/measure";
import { type Stage, onStage } from "./support/stage";

const REAL_DAY_UNITS = 247;
const EARLIER_DAYS = 364;
const GROWING_TABLES = [
  "receipts",
  "offers",
  "programmes",
  "day_ahead_prices",
  "requirements",
  "results",
  "result_units",
  "notifications",
  "audit_entries",
];

async function signIn(url: string, { email, password }: { email: string; password: string }): Promise<string> {
  const cookiesOf = (response: Response) =>
    response.headers
      .getSetCookie()
      .map((cookie) => cookie.split(";")[0])
      .join("; ");
  const asked = await fetch(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ email, password, json: "true", ...(await asked.json()) });
  return cookiesOf(
    await fetch(`${url}/api/auth/callback/credentials`, {
      method: "POST",
      headers: { cookie: cookiesOf(asked) },
      body,
    }),
  );
}

/** A portal with one day traded and cleared, and what a trader asks of it. */
async function portalWith(stage: Stage, history: () => Promise<void>) {
  const database = await stage.database();
  const market = await createLargeMarket(REAL_DAY_UNITS);
  await market.offerAll(PERIODS, 2);
  for (const period of PERIODS) await clearPeriod(period);
  await history();
  await db().$client`analyze`;
  await db().$client`checkpoint`;

  const { url } = await stage.role("web", database);
  const [{ code, trader }] = market.units;
  const headers = { cookie: await signIn(url, trader), authorization: `Bearer ${trader.token}` };
  const body = JSON.stringify({ offers: market.offersOf(code, periodsOfDay(addDays(DAY, 2)), 2) });
  const request =
    (path: string, expected: string, init = {}) =>
    async () => {
      const response = await fetch(url + path, { headers, redirect: "error", ...init });
      assert(response.ok && (await response.text()).includes(expected), `${path} gave ${response.status}`);
    };
  return {
    "the day board": request(`/offers?day=${DAY}`, code),
    "the result page": request(resultHref(PERIODS[12]), code),
    "a submission": request("/api/v1/offers", "receipt", {
      method: "PUT",
      body,
      headers: { ...headers, "content-type": "application/json" },
    }),
  };
}

export const run = (): Promise<Finding[]> =>
  onStage(async (stage) => {
    const day = await portalWith(stage, async () => {});
    const year = await portalWith(stage, () => copyToEarlierDays(GROWING_TABLES, EARLIER_DAYS));
    const findings = [];
    for (const what of Object.keys(day)) {
      findings.push(
        ratio(`A year / a day stored, ${what}`, await medianTimes(41, [year[what], day[what]], 20), { atMost: 1.5 }),
      );
    }
    return findings;
  });
