import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attempt } from "../fault";
import { sum } from "../quantities";
import { lineKey } from "./lines";
import { beyondNoticeTenths, isShortNotice, isShortNoticeResult } from "./notice";
import { periodFromJson, settlePeriodJson } from "./period-json";
import { settle, settleProvisionally } from "./settle";

function totalsOf(lines) {
  const totals = {};
  for (const { party, concept, amount } of lines) {
    totals[`${party} ${concept}`] = (totals[`${party} ${concept}`] ?? 0) + Math.round(amount * 100);
  }
  return Object.fromEntries(Object.entries(totals).flatMap(([key, cents]) => (cents ? [[key, +cents / 100]] : [])));
}

const periodOf = (units, prices = {}) => ({
  periodStart: "2026-03-02T11:00:00+01:00",
  dayAheadPrice: 50,
  marginalPrice: { up: 60, down: 30 },
  units: units.map((unit, index) => ({
    code: `U${index}`,
    subject: "A",
    kind: "generation",
    programmeMWh: 100,
    ...unit,
  })),
  ...prices,
});
const totals = (units, prices?) => totalsOf(settlePeriodJson(periodOf(units, prices)).lines);
const demand = (subject, meteredMWh) => ({ subject, kind: "demand", programmeMWh: meteredMWh, meteredMWh });

describe("the reference cases", () => {
  const cases = readFileSync("test/cases/settlement.jsonl", "utf8").trim().split("\n");
  test.each(cases.map((line) => JSON.parse(line)))("$name", ({ period, totals: expected }) => {
    expect(totalsOf(settlePeriodJson(period).lines)).toEqual(totalsOf(expected));
  });
});

describe("worked by hand", () => {
  test("SETTLE-4 a zone's units make up for one another; a subject's idle unit does not", () => {
    const pair = (zone) => [
      { zone, marketMWh: 20, meteredMWh: 112 },
      { zone, meteredMWh: 108 },
    ];
    expect(totals(pair("Z"))).toEqual({ "A market": 1200, "operator remainder": -1200 });
    expect(totals(pair(null))).toEqual({ "A market": 1200, "A non-compliance": -96, "operator remainder": -1104 });
  });

  test("SETTLE-4 is a payment at a negative price too, and stops at the net", () => {
    expect(totals([{ marketMWh: -20, meteredMWh: 130 }], { dayAheadPrice: -10 })["A non-compliance"]).toBe(-200);
  });

  test("SETTLE-5 demand is not netted with generation, and a system in balance leaves the day-ahead price", () => {
    const units = [{ meteredMWh: 110 }, { kind: "demand", programmeMWh: -100, meteredMWh: -110 }];
    const called = { subject: "B", marketMWh: 5, meteredMWh: 105 };
    expect(totals([...units, called])["A imbalance"]).toBe(10 * 50 - 10 * 60);
    expect(totals([...units, called, { subject: "C", marketMWh: -5, meteredMWh: 95 }])["A imbalance"]).toBeUndefined();
  });

  test("SETTLE-6 the odd cent goes by code, whether it is paid or collected", () => {
    const units = (tertiaryPrice) => [
      { tertiaryMWh: 1, tertiaryPrice, meteredMWh: 101 },
      ...["D", "B", "C"].map((subject) => demand(subject, -10)),
    ];
    expect(totals(units(1))).toMatchObject({ "B remainder": -0.34, "C remainder": -0.33, "D remainder": -0.33 });
    expect(totals(units(-1))).toMatchObject({ "B remainder": 0.34, "C remainder": 0.33, "D remainder": 0.33 });
  });

  test("SETTLE-7 a missing reading is zero for generation, the programme for demand, and is flagged", () => {
    const { lines, missingReadings } = settlePeriodJson(
      periodOf([{}, { subject: "B", kind: "demand", programmeMWh: -40 }, { kind: "other" }]),
    );
    expect(totalsOf(lines)).toEqual({ "A imbalance": -5000, "B remainder": 5000 });
    expect(missingReadings).toEqual(["U0", "U1"]);
  });

  test("SETTLE-7 a provisional run holds only SETTLE-1 to 3, and needs no day-ahead price for them", () => {
    const period = periodFromJson(periodOf([{ marketMWh: 20, exceptionalMWh: 1 }], { dayAheadPrice: null }));
    expect(settleProvisionally(period).map((line) => line.amountCents)).toEqual([120_000, 6900]);
  });

  test("NUM-1 a product past 2^53 is exact", () => {
    // 999,999.9 × 1.15 × 99,999.99 = 114,999,977,000.00115
    const found = totals([{ exceptionalMWh: 999_999.9 }], { marginalPrice: { up: 99_999.99 } });
    expect(found["A exceptional"]).toBe(114_999_977_000);
  });

  test.each([
    ["SETTLE-7", [{}], { dayAheadPrice: null }],
    ["SETTLE-1", [{ marketMWh: -1 }], { marginalPrice: { up: 60 } }],
    ["SETTLE-3", [{ tertiaryMWh: 1 }], {}],
    ["NUM-1", [{ meteredMWh: 1.0001 }], {}],
    ["INPUT", [{ code: "X" }, { code: "X" }], {}],
  ])("%s refuses what cannot be settled", async (rule, units, prices) => {
    expect(await attempt(() => totals(units, prices))).toMatchObject({ ok: false, faults: [{ rule }] });
  });

  test("CLAIM-3 a waiver covers the energy given at short notice, and no more", () => {
    const period = periodFromJson(periodOf([{ marketMWh: 20, meteredMWh: 112 }]));
    period.units[0].shortNotice = { marketTenths: 50, exceptionalTenths: { up: 0, down: 0 }, waived: true };
    expect(settle(period).find((line) => line.working.concept === "non-compliance").amountCents).toBe(-3 * 1200);
  });

  test("CLAIM-3 notice is short under 30 minutes; a result has all of minute 30", () => {
    const at = (time) => Date.parse(`2026-03-02T${time}Z`);
    expect(["10:30:00", "10:30:01"].map((time) => isShortNotice(at("11:00"), at(time)))).toEqual([false, true]);
    expect(["10:30:59", "10:31:00"].map((time) => isShortNoticeResult(at("11:00"), at(time)))).toEqual([false, true]);
    expect([200, 50, 300, -50].map((noticed) => beyondNoticeTenths(200, noticed))).toEqual([0, 150, 0, 200]);
  });
});

describe("any period", () => {
  const within = (limit) => fc.integer({ min: -limit, max: limit });
  const often0 = (arbitrary) => fc.oneof(fc.constant(0), arbitrary);
  const price = fc.oneof(within(20_000), within(9_999_999));
  const subject = fc.constantFrom("A", "B", "C");
  const unit = fc.record({
    subject,
    zone: fc.constantFrom(null, null, "Y", "Z"),
    kind: fc.constantFrom("generation", "pumping", "demand", "other"),
    programmeTenths: within(50_000),
    marketTenths: often0(within(5000)),
    exceptionalTenths: fc.record({ up: often0(fc.nat(5000)), down: often0(fc.nat(5000)) }),
    tertiaryTenths: often0(within(5000)),
    tertiaryPriceCents: price,
    meteredThousandths: fc.option(within(5_000_000)),
  });
  const period = fc.record({
    periodStart: fc.constant(0),
    dayAheadCents: price,
    marginalCents: fc.record({ up: price, down: price }),
    units: fc.array(unit, { maxLength: 12 }).map((all) => all.map((each, index) => ({ ...each, code: `U${index}` }))),
    adjustments: fc
      .array(fc.record({ subject, amountCents: within(1e9) }), { maxLength: 2 })
      .map((all) => all.map((each, id) => ({ ...each, id, claimId: null, reason: "upheld" }))),
  });
  const holds = (check) => fc.assert(fc.property(period, check), { seed: 33, numRuns: 500 });

  test("SETTLE-6 adds up to zero, to the cent", () => {
    holds((each) => {
      const amounts = settle(each).map((line) => line.amountCents);
      expect(amounts.every(Number.isSafeInteger)).toBe(true);
      expect(sum(amounts)).toBe(0);
    });
  });

  test("SETTLE-4 never pays a party for failing", () => {
    holds((each) => settle(each).every((line) => line.working.concept !== "non-compliance" || line.amountCents <= 0));
  });

  test("settles alike in any order of units, each line under a key of its own", () => {
    const byKey = (lines) => new Map(lines.map((line) => [lineKey(line), line.amountCents]));
    holds((each) => {
      const lines = settle(each);
      expect(byKey(lines).size).toBe(lines.length);
      expect(byKey(settle({ ...each, units: each.units.toReversed() }))).toEqual(byKey(lines));
    });
  });
});
