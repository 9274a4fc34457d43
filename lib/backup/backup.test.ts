import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { sql } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { db } from "@/db/client";
import { HOUR_MS } from "@/lib/market/periods";
import { replayResults } from "@/lib/results/replay-results";
import { openMarket } from "@/lib/runtime/market-mode";
import { createDatabase, switchDatabase, useDatabase } from "@/test/database";
import { addCompany, addUnit, at, clearPeriod, sendOffer, setRequirement, startMarket } from "@/test/market";
import { snapshot } from "@/test/snapshot";
import { restoreBackup } from "./restore-backup";
import { writeBackup } from "./write-backup";

const PERIOD = at("2026-03-02T11:00:00+01:00");
const TOMORROW = PERIOD + 24 * HOUR_MS;

useDatabase();

async function takeBackup() {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), writeBackup(stream)]))[0];
}

const restore = (bytes, options) => restoreBackup(Readable.from([bytes]), options);
const edited = (edit) => gzipSync(edit(gunzipSync(backup).toString()));

let trader, backup, original;

beforeAll(async () => {
  await startMarket("2026-03-02T09:00:00+01:00");
  ({ trader } = await addCompany("ALFA"));
  await addUnit("NORTE1", "ALFA", { name: 'Presa "La Ñ", (sur) \\ \n\u2028 {€}' });
  await sendOffer(trader, "NORTE1", PERIOD, { up: [[40, 52.5]] });
  await setRequirement(PERIOD, "up", 25);
  await clearPeriod(PERIOD);
  [backup, original] = [await takeBackup(), await snapshot()];
});

test("a restore holds the same rows, replays its results, keeps its guards and can go on trading", async () => {
  await switchDatabase(await createDatabase());
  await restore(backup);

  expect(await snapshot()).toEqual(original);
  expect(await replayResults()).toEqual({ replayed: 1, differing: [] });
  await expect(db().$client`delete from results`).rejects.toThrow("append-only");
  await expect(db().$client`delete from participants`).rejects.toThrow("foreign key");
  expect((await sendOffer(trader, "NORTE1", TOMORROW, { up: [[1, 1]] })).accepted).toBe(true);
});

test("a backup taken while offers arrive holds each submission whole or not at all", async () => {
  await switchDatabase(await createDatabase());
  await restore(backup);
  let done = false;
  const trading = (async () => {
    while (!done) await sendOffer(trader, "NORTE1", TOMORROW, { up: [[1, 1]] });
  })();
  const taken = await takeBackup().finally(() => (done = true));
  await trading;

  await restore(taken, { replace: true });
  const { receipts, offers } = await snapshot();
  const [audited] = await db().execute(sql`select count(*)::int from audit_entries where action = 'offers.submit'`);
  expect([offers.rows, audited.count]).toEqual([receipts.rows, receipts.rows]);
});

test("RESULT-1: replaying finds a result that its book does not give", async () => {
  await switchDatabase(await createDatabase());
  await restore(edited((text) => text.replace(",up,250,250,0,5250,", ",up,250,250,0,5251,")));
  expect((await replayResults()).differing).toEqual([{ periodStart: PERIOD, version: 1 }]);
});

test("a database in use, or a damaged or foreign file, is refused and nothing changes", async () => {
  await switchDatabase(await createDatabase());
  await restore(backup);

  await expect(restore(backup)).rejects.toThrow("--replace");
  const damaged = [
    Buffer.from("not a backup"),
    Buffer.alloc(0),
    backup.subarray(0, backup.length - 20),
    edited((text) => text.slice(0, text.indexOf('{"table":"users"}'))),
  ];
  for (const bytes of damaged) await expect(restore(bytes, { replace: true })).rejects.toThrow("damaged");
  const future = edited((text) => text.replace('"]}', '","from the future"]}'));
  await expect(restore(future, { replace: true })).rejects.toThrow("later than");
  expect(await snapshot()).toEqual(original);
});

test("a demo, with its known passwords, cannot be restored over a production market", async () => {
  await switchDatabase(await createDatabase());
  await openMarket("production");
  await expect(restore(backup, { replace: true })).rejects.toThrow("production market");
});
