import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { db } from "@/db/client";
import { MINUTE_MS, toIso } from "@/lib/market/periods";
import { replayResults } from "@/lib/results/replay-results";
import { recordedServer } from "@/lib/runtime/postgres/server";
import { desvios, startsOf } from "@/test/desvios";
import { at, offerOf } from "@/test/market";
import { expect, test, usePortal } from "./support";
import { expectEnded, holdWritersOf } from "./support/processes";

const portal = usePortal({ at: "2026-03-02T09:35:00+01:00" });
const NEXT = at("2026-03-02T11:00:00+01:00");
const AFTER_NEXT = at("2026-03-02T12:00:00+01:00");
const TOMORROW = at("2026-03-03T12:00:00+01:00");

const trader = () => portal.account("trader");
const pidOf = (role) => startsOf(portal.launcher, role).at(-1).pid;
const everyPid = () => [pidOf("web"), pidOf("worker"), recordedServer(portal.dataDir).pid];

/** The status of a submission for tomorrow, which its price tells from the others; 0 if no answer came. */
function send(price, periodStart = TOMORROW) {
  const offers = [offerOf(trader().units[0], periodStart, { up: [[10, price]] })];
  return portal.api("PUT", "/offers", trader(), { offers }).then(
    ({ status }) => status,
    () => 0,
  );
}

async function storedPrices() {
  const rows = await db().$client`
    select up[2] / 100 as price from offers where unit_code = ${trader().units[0]} and period_start = ${toIso(TOMORROW)}`;
  return rows.map((row) => row.price);
}

async function requireEnergy(periodStart) {
  const requirement = { periodStart: toIso(periodStart), direction: "up", energyMWh: 50, reason: "Drill" };
  expect((await portal.api("PUT", "/requirements", portal.account("operator"), requirement)).status).toBe(200);
}

async function expectPublishedOnce(periodStart) {
  const published = () => db().$client`
    select version, assigned_tenths,
      (select sum(signed_tenths)::int from result_units where result_id = results.id) as by_unit
    from results where period_start = ${toIso(periodStart)}`;
  await expect
    .poll(async () => [...(await published())])
    .toEqual([{ version: 1, assigned_tenths: expect.any(Number), by_unit: expect.any(Number) }]);
  const [result] = await published();
  expect(result.assigned_tenths).toBeGreaterThanOrEqual(500);
  expect(result.by_unit).toBe(result.assigned_tenths);
  expect((await replayResults()).differing).toEqual([]);
}

test("TIME-3: a worker killed half way through a publication comes back and publishes the period once", async () => {
  await requireEnergy(NEXT);
  const hold = await holdWritersOf(portal.databaseUrl, "result_units");
  await portal.moveClock(NEXT - 30 * MINUTE_MS);
  await hold.untilOneWaits();
  process.kill(pidOf("worker"), "SIGKILL");
  await hold.release();

  await expectPublishedOnce(NEXT);
  await expect.poll(() => startsOf(portal.launcher, "worker").length).toBe(2);
});

test("OFFER-8: a web server killed during a submission keeps what it acknowledged, and none of the rest", async () => {
  expect(await send(101)).toBe(200);
  const receipts = async () =>
    (
      await db()
        .$client`select count(*)::int from receipts where user_id = (select id from users where email = ${trader().email})`
    )[0].count;
  const before = await receipts();
  const hold = await holdWritersOf(portal.databaseUrl, "offers");
  const interrupted = send(102);
  await hold.untilOneWaits();
  process.kill(pidOf("web"), "SIGKILL");
  expect(await interrupted).toBe(0);
  await hold.release();

  await expect.poll(() => send(103)).toBe(200);
  expect((await storedPrices()).sort()).toEqual([101, 103]);
  expect(await receipts()).toBe(before + 1);
});

test("PostgreSQL killed under a stream of offers comes back with all that it acknowledged", async () => {
  await requireEnergy(AFTER_NEXT);
  const acknowledged = [];
  let price = 200;
  async function sendUntil(count) {
    while (acknowledged.length < count) {
      const sent = price++;
      if ((await send(sent)) === 200) acknowledged.push(sent);
    }
  }
  const killed = recordedServer(portal.dataDir).pid;
  const others = [sendUntil(60), sendUntil(60), sendUntil(60)];
  await sendUntil(20);
  process.kill(killed, "SIGKILL");
  await Promise.all(others);
  await expect
    .poll(() => recordedServer(portal.dataDir))
    .toMatchObject({ ready: true, pid: expect.not.closeTo(killed) });
  await sendUntil(acknowledged.length + 20);

  await expect(async () => expect(await storedPrices()).toEqual(expect.arrayContaining(acknowledged))).toPass({
    timeout: 45_000,
  });
  await portal.moveClock(AFTER_NEXT - 30 * MINUTE_MS);
  await expectPublishedOnce(AFTER_NEXT);
});

test("a running portal can be backed up, and taken back to that backup", async () => {
  const file = path.join(portal.dataDir, "backup.gz");
  expect((await desvios(["backup", file, "--data", portal.dataDir])).code).toBe(0);
  const [{ count }] = await db().$client`select count(*)::int from results where status <> 'missed'`;
  expect(await send(91)).toBe(200);

  const restored = await desvios(["restore", file, "--data", portal.dataDir, "--replace"]);
  expect(restored.code, restored.stderr).toBe(0);
  expect(JSON.parse(restored.stdout).resultsReplayed).toBe(count);
  expect(await send(92)).toBe(200);
  expect((await storedPrices()).filter((each) => each < 100)).toEqual([92]);
});

test("a second portal on the same directory is refused, and leaves the first alone", async () => {
  const second = await desvios(["demo", "--dev", "--port", "0", "--data", portal.dataDir]);
  expect(second).toMatchObject({ code: 1, stderr: expect.stringContaining("already running") });
  expect(statSync(path.join(portal.dataDir, "demo.json")).mode & 0o777).toBe(0o600);
});

test("a killed launcher takes its web server and worker with it, and the next one takes over its database", async () => {
  const [web, worker, database] = everyPid();
  await portal.launcher.stop("SIGKILL");
  await expectEnded([web, worker]);

  await portal.start();
  await expectEnded([database]);
  expect(await storedPrices()).toContain(92);
});

test("told to stop, the portal answers the request under way and then leaves nothing running", async () => {
  test.skip(Boolean(process.env.E2E_DEV), "the development server stops at once");
  const pids = everyPid();
  const hold = await holdWritersOf(portal.databaseUrl, "offers");
  const underWay = send(93);
  await hold.untilOneWaits();
  const exited = portal.launcher.stop("SIGTERM");
  await expect
    .poll(() =>
      portal.api("GET", "/health").then(
        () => "open",
        () => "closed",
      ),
    )
    .toBe("closed");
  await hold.release();

  expect(await underWay).toBe(200);
  expect(await exited).toBe(0);
  await expectEnded(pids);
  expect(existsSync(path.join(portal.dataDir, "demo.json"))).toBe(false);
});
