import { db } from "@/db/client";
import { seedDemo } from "@/lib/demo/seed-demo";
import { HOUR_MS, MINUTE_MS, toIso } from "@/lib/market/periods";
import { startRole } from "@/test/desvios";
import { at, offerOf } from "@/test/market";
import { startScratchDatabase } from "@/test/scratch-database";
import { expect, test } from "./support";
import { PortalClient } from "./support/client";

const FIRST = at("2026-03-02T11:00:00+01:00");

test.skip(Boolean(process.env.E2E_DEV), "a checkout has room for one development server only");
test.describe.configure({ mode: "serial" });

let database, trader;
let webs = [];
let workers = [];
let sites: PortalClient[];

test.beforeAll(async () => {
  database = await startScratchDatabase();
  const accounts = await seedDemo({ at: at("2026-03-02T09:35:00+01:00"), empty: false });

  // The address of the database is all that they share.
  const twoOf = (role) => Promise.all([1, 2].map(() => startRole(role, database.url)));
  [webs, workers] = await Promise.all([twoOf("web"), twoOf("worker")]);
  sites = webs.map(({ url }) => new PortalClient(url, accounts));
  trader = sites[0].account("trader");
});

test.afterAll(async () => {
  await Promise.all([...webs, ...workers].map((each) => each.stop()));
  await database?.stop();
});

test("a sign-in on one web server holds on the other", async ({ page }) => {
  await sites[0].signIn(page, trader);
  await page.goto(`${sites[1].url}/offers`);
  await expect(page.getByText(trader.units[0]).first()).toBeVisible();
  expect(page.url()).not.toContain("sign-in");
});

test("OFFER-1: versions of one offer sent through both at once are all kept, and both show the last", async () => {
  const [unit] = trader.units;
  const period = at("2026-03-04T12:00:00+01:00");
  const sending = Array.from({ length: 20 }, (_, index) =>
    sites[index % 2].api("PUT", "/offers", trader, { offers: [offerOf(unit, period, { up: [[10, index]] })] }),
  );
  expect((await Promise.all(sending)).map(({ status }) => status)).toEqual(Array(20).fill(200));

  const stored = await db().$client`
    select version, up[2] / 100 as price from offers
    where unit_code = ${unit} and period_start = ${toIso(period)} order by version`;
  expect(stored.map(({ version }) => version)).toEqual(Array.from({ length: 20 }, (_, index) => index + 1));
  for (const site of sites) {
    const { offers } = await (await site.api("GET", `/offers?unit=${unit}&date=2026-03-04`, trader)).json();
    expect(offers).toMatchObject([{ up: [{ price: stored[19].price }] }]);
  }
});

test("TIME-3: two workers publish each period once between them, and one alone goes on", async () => {
  const periods = [0, 1, 2, 3].map((hours) => FIRST + hours * HOUR_MS);
  const resultOn = (site, period) => site.api("GET", `/results?periodStart=${toIso(period)}`);
  for (const [index, period] of periods.entries()) {
    if (index === 3) await workers[0].stop();
    await sites[index % 2].moveClock(period - 30 * MINUTE_MS);
    await expect.poll(async () => (await resultOn(sites[0], period)).status).toBe(200);
    const [one, other] = await Promise.all(sites.map(async (site) => (await resultOn(site, period)).json()));
    expect(one).toEqual({ ...other, version: 1 });
  }

  await workers[1].stop();
  const log = workers.map(({ output }) => output.stderr).join("");
  expect(log.match(/"period closed"/g)).toHaveLength(periods.length);
  expect(log).not.toContain('"level":"error"');
});
