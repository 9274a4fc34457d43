import assert from "node:assert/strict";
import { db } from "@/db/client";
import { addDays, periodsOfDay } from "@/lib/market/periods";
import { resultHref } from "@/lib/routes";
import { clearPeriod } from "@/test/market";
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

/** A column's value `days` days earlier: instants go back, and keys get values of their own. */
function earlier({ name, type }: { name: string; type: string }): string {
  if (type.startsWith("timestamp")) return `"${name}" - days * interval '24 hours'`;
  if (type === "uuid") return `md5("${name}"::text || days)::uuid`;
  return ["id", "sequence", "result_id", "offer_id"].includes(name) ? `"${name}" - days * 1000000` : `"${name}"`;
}

/** Copies the day that the verbs stored to each day of the year before it. */
async function addYear(): Promise<void> {
  const copies = GROWING_TABLES.map((table) =>
    db().$client.begin(async (tx) => {
      await tx`set local session_replication_role = replica`;
      const columns = await tx`
        select column_name as name, data_type as type from information_schema.columns
        where table_name = ${table} and table_schema = current_schema() order by ordinal_position`;
      await tx.unsafe(`
        insert into ${table} select copy.* from generate_series(${EARLIER_DAYS}, 1, -1) days,
        lateral (select ${columns.map(earlier).join(", ")} from ${table} offset 0) copy`);
    }),
  );
  await Promise.all(copies);
}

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
    const year = await portalWith(stage, addYear);
    const findings = [];
    for (const what of Object.keys(day)) {
      findings.push(
        ratio(`A year / a day stored, ${what}`, await medianTimes(41, [year[what], day[what]], 20), { atMost: 1.5 }),
      );
    }
    return findings;
  });
