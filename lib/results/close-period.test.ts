import { sql } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { db } from "@/db/client";
import { notifications } from "@/db/schema/notifications";
import { setClock } from "@/lib/demo/set-clock";
import { clear } from "@/lib/market/clear";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/market/periods";
import { VISITOR } from "@/lib/verbs/actor";
import { closeDuePeriods } from "@/lib/worker/due-periods";
import { useDatabase } from "@/test/database";
import {
  addCompany,
  addUnit,
  at,
  clearPeriod,
  sendOffer,
  setProgramme,
  setRequirement,
  startMarket,
} from "@/test/market";
import { readBook, readResult } from "./read-result";

useDatabase("each");

const PERIOD = at("2026-03-02T11:00+01:00");
const minutesBefore = (minutes) => setClock(PERIOD - minutes * MINUTE_MS);
let operator, alfa, beta;

// Up 50: the pump stops 30 of its 40 at 40 €, cut by its programme; the generator gives the other 20 at 52.50 €.
beforeEach(async () => {
  operator = await startMarket("2026-03-02T09:50+01:00");
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("GEN", "ALFA", { max: 130 });
  await addUnit("PUMP", "BETA", { kind: "pumping" });
  await setProgramme(PERIOD, { GEN: 100, PUMP: -30 });
  await sendOffer(alfa.trader, "GEN", PERIOD, { up: [[40, 52.5]], down: [[40, 20]] });
  await sendOffer(beta.trader, "PUMP", PERIOD, { up: [[40, 40]] });
  await setRequirement(PERIOD, "up", 50);
});

const told = async (person) =>
  (await db().select().from(notifications))
    .filter((each) => each.userId === person.userId)
    .map((each) => each.text.en.replaceAll("\u00a0", " "));

test("TIME-3 and RESULT-1 nothing before minute 30; then one result however many workers, and each holder is told", async () => {
  await minutesBefore(35);
  expect(await closeDuePeriods()).toEqual([]);
  await minutesBefore(30);
  expect((await Promise.all([closeDuePeriods(), closeDuePeriods(), closeDuePeriods()])).flat()).toHaveLength(1);
  expect(await readResult(operator, PERIOD)).toMatchObject({
    version: 1,
    status: "cleared",
    late: false,
    marginalPriceCents: 5250,
    units: [
      {
        unitCode: "GEN",
        signedTenths: 200,
        blocks: [{ admittedTenths: 300, limitedBy: "physical", outcome: "partial" }],
      },
      {
        unitCode: "PUMP",
        signedTenths: 300,
        blocks: [{ admittedTenths: 300, limitedBy: "programme", outcome: "assigned" }],
      },
    ],
  });
  expect(await told(alfa.trader)).toEqual([expect.stringContaining("GEN: 20.0 MWh up, new programme 120.0 MWh")]);
  expect(await told(beta.owner)).toEqual([expect.stringContaining("PUMP: 30.0 MWh up, new programme 0.0 MWh")]);
});

test("LIMIT-8 the data are those of the moment of clearing", async () => {
  await minutesBefore(40);
  await setProgramme(PERIOD, { GEN: 125 });
  expect(await clearPeriod(PERIOD)).toMatchObject({ assignedTenths: 350, uncoveredTenths: 150 });
  expect(await told(operator)).toContainEqual(expect.stringContaining("15.0 MWh are uncovered"));
});

test("RESULT-2 a unit is named to its participant and the operator, and to all after three months", async () => {
  await clearPeriod(PERIOD);
  const named = async (actor) => (await readResult(actor, PERIOD)).units.map((unit) => unit.unitCode);
  expect(await Promise.all([alfa.owner, beta.trader, VISITOR].map(named))).toEqual([["GEN"], ["PUMP"], []]);
  expect((await readResult(alfa.trader, PERIOD)).need).toBeNull();
  const anonymous = await readBook(alfa.trader, PERIOD);
  expect(JSON.stringify(anonymous)).not.toMatch(/GEN|PUMP|pumping|1300/);
  expect(clear(anonymous)).toMatchObject({ assignedTenths: 500, marginalPriceCents: 5250 });
  await setClock(at("2026-06-02T11:00+02:00") - DAY_MS);
  expect(await named(VISITOR)).toEqual([]);
  await setClock(at("2026-06-02T11:00+02:00"));
  expect(await named(VISITOR)).toEqual(["GEN", "PUMP"]);
});

test("TIME-4 a period is cleared late up to the last-run time", async () => {
  await minutesBefore(20);
  expect(await closeDuePeriods()).toMatchObject([{ status: "cleared", late: true, assignedTenths: 500 }]);
});

test("TIME-4 after that it is missed, and NEED-2 the next is not called", async () => {
  await setClock(PERIOD + 30 * MINUTE_MS);
  expect(await closeDuePeriods()).toMatchObject([
    { periodStart: PERIOD, status: "missed", assignedTenths: 0 },
    { periodStart: PERIOD + HOUR_MS, status: "not-called", marginalPriceCents: null },
  ]);
  expect(await readBook(operator, PERIOD)).toBeNull();
  expect(await told(operator)).toEqual([expect.stringContaining("was not cleared in time")]);
});

test("TIME-4 a long outage gives one alert, and does not cost the period that is still due", async () => {
  const later = PERIOD + 30 * DAY_MS;
  await setRequirement(later, "down", 5);
  await setClock(later - 25 * MINUTE_MS);
  const closed = (await Promise.all([closeDuePeriods(), closeDuePeriods()])).flat();
  expect(closed.filter((result) => result.status === "missed")).toHaveLength(720);
  expect(closed.filter((result) => result.status !== "missed")).toMatchObject([
    { periodStart: later, status: "cleared" },
  ]);
  expect((await told(operator)).filter((text) => text.includes("not cleared"))).toEqual([
    expect.stringMatching(/^720 periods/),
  ]);
});

test("RESULT-1 the database refuses to change or delete the record", async () => {
  await clearPeriod(PERIOD);
  const columns = {
    results: "late",
    result_units: "signed_tenths",
    offers: "version",
    receipts: "accepted",
    audit_entries: "action",
  };
  for (const [table, column] of Object.entries(columns)) {
    for (const statement of [
      `update ${table} set ${column} = ${column}`,
      `delete from ${table}`,
      `truncate ${table} cascade`,
    ]) {
      await expect(db().execute(sql.raw(statement))).rejects.toMatchObject({
        cause: { message: expect.stringContaining("append-only") },
      });
    }
  }
});
