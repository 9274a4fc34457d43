import { expect, test } from "vitest";
import { CLAIM_STEPS, isOutOfTime, stateAfter, windowEndsAt } from "./claims";
import { differencesBetween } from "./claims-differences";
import { DEFAULT_PARAMETERS } from "./parameters";

const published = Date.parse("2026-03-02T10:30:00+01:00");
const inTime = { kind: "result", state: "filed", filedAt: 5, windowEndsAt: 10, admittedAt: null };
const steps = (claim) =>
  Object.fromEntries(
    CLAIM_STEPS.map((step) => [step, stateAfter({ ...inTime, ...claim }, step)]).filter(([, to]) => to),
  );

test("CLAIM-1: the window is 30 minutes for a result and 5 days for a statement, and its last instant is out", () => {
  const ends = windowEndsAt("result", published, DEFAULT_PARAMETERS);
  expect(ends).toBe(Date.parse("2026-03-02T11:00:00+01:00"));
  expect(windowEndsAt("statement", published, DEFAULT_PARAMETERS)).toBe(Date.parse("2026-03-07T10:30:00+01:00"));
  expect(isOutOfTime({ filedAt: ends - 1, windowEndsAt: ends })).toBe(false);
  expect(isOutOfTime({ filedAt: ends, windowEndsAt: ends })).toBe(true);
});

const closing = { uphold: "upheld", reject: "rejected", withdraw: "withdrawn" };

test.each([
  ["filed", {}, { review: "under-review", ask: "awaiting-information", ...closing }],
  ["under review", { state: "under-review" }, { ask: "awaiting-information", ...closing }],
  ["awaiting information", { state: "awaiting-information" }, { answer: "under-review", ...closing }],
  ["late", { filedAt: 10 }, { admit: "under-review", reject: "rejected", withdraw: "withdrawn" }],
  [
    "late and admitted",
    { filedAt: 10, admittedAt: 11, state: "under-review" },
    { ask: "awaiting-information", ...closing },
  ],
  [
    "an anomaly",
    { kind: "anomaly", state: "under-review", windowEndsAt: null },
    { uphold: "upheld", reject: "rejected" },
  ],
  ["upheld", { state: "upheld" }, {}],
  ["rejected", { state: "rejected", filedAt: 10 }, {}],
  ["withdrawn", { state: "withdrawn" }, {}],
])("CLAIM-2: the steps open to a claim that is %s", (_, claim, expected) => {
  expect(steps(claim)).toEqual(expected);
});

const version = (marginalPriceCents, energies) => ({
  marginalPriceCents,
  units: Object.entries(energies).map(([unitCode, signedTenths]) => ({ unitCode, participantCode: "P", signedTenths })),
});
const brief = (before, after) =>
  differencesBetween(before, after).map((each) => [
    each.unitCode,
    each.effect,
    each.movedTenths,
    each.after.amountCents - each.before.amountCents,
  ]);

test("CLAIM-3: a down re-run affects those who gain, lose, enter, leave or keep their energy at a new price", () => {
  const before = version(3000, { A: -100, B: -200, C: -50, D: 0, GONE: -10 });
  const after = version(4000, { A: -250, B: -50, C: -50, D: 0, NEW: -10 });
  expect(brief(before, after)).toEqual([
    ["A", "gains", -150, -70_000],
    ["B", "loses", 150, 40_000],
    ["C", "repriced", 0, -5000],
    ["GONE", "loses", 10, 3000],
    ["NEW", "gains", -10, -4000],
  ]);
});

test("CLAIM-3: with the same price only moved energy counts, and a change of direction moves the programme by both", () => {
  expect(brief(version(5000, { A: 100, B: 20 }), version(5000, { A: 100, B: -20 }))).toEqual([
    ["B", "reversed", -40, -20_000],
  ]);
  expect(brief(version(5000, { A: 100 }), version(null, {}))).toEqual([["A", "loses", -100, -50_000]]);
});
