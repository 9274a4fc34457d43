import { expect, test } from "vitest";
import { formatPeriod } from "@/lib/i18n/format";
import { availableEnergy, tightestLimits } from "./availability";
import { DEFAULT_PARAMETERS } from "./parameters";
import { instantsAtWallTime, parseInstant, periodByNumber, periodsOfDay, toIso } from "./periods";
import { deadlinesOf, nextDeadline, phaseAt } from "./schedule";

const at = Date.parse;

test("TIME-1 a day has 23, 24 or 25 periods, from midnight in Madrid", () => {
  expect(["2026-03-29", "2026-03-30", "2026-10-25"].map((day) => periodsOfDay(day).length)).toEqual([23, 24, 25]);
  expect(toIso(periodsOfDay("2026-01-15")[0])).toBe("2026-01-14T23:00:00Z");
  expect(periodByNumber("2026-03-29", 24)).toBeNull();
  expect(formatPeriod(periodByNumber("2026-03-29", 3))).toBe("H3 (03:00–04:00)");
});

test("TIME-1 October's two 02:00 hours are told apart", () => {
  expect(periodsOfDay("2026-10-25").slice(2, 4).map(formatPeriod)).toEqual([
    "H3 (02:00–03:00 CEST)",
    "H4 (02:00–03:00 CET)",
  ]);
  expect(instantsAtWallTime("2026-10-25", "02:30").map(toIso)).toEqual([
    "2026-10-25T00:30:00Z",
    "2026-10-25T01:30:00Z",
  ]);
  expect(instantsAtWallTime("2026-03-29", "02:30")).toEqual([]);
});

test("an instant needs an offset and a real date", () => {
  expect(parseInstant("2026-03-02T11:00+01:00")).toBe(at("2026-03-02T10:00:00Z"));
  for (const text of ["2026-03-02T11:00:00", "2026-03-02", "2026-02-30T11:00:00Z", "2026-03-02T25:00:00Z"])
    expect(parseInstant(text)).toBeNull();
});

test.each([
  ["2026-02-23T10:59:59.999+01:00", "not-yet"],
  ["2026-02-23T11:00:00+01:00", "open"],
  ["2026-03-02T10:04:59.999+01:00", "open"],
  ["2026-03-02T10:05:00+01:00", "closed"],
  ["2026-03-02T10:30:00+01:00", "due"],
  ["2026-03-02T10:44:59.999+01:00", "due"],
  ["2026-03-02T10:45:00+01:00", "over"],
])("TIME-2 to 4 at %s the 11:00 period is %s", (now, phase) => {
  expect(phaseAt(deadlinesOf(at("2026-03-02T11:00+01:00"), DEFAULT_PARAMETERS), at(now))).toBe(phase);
});

test("a period is judged by the parameters in force for it", () => {
  const history = [{ from: at("2026-03-02T12:00Z"), parameters: { ...DEFAULT_PARAMETERS, gateMinutes: 40 } }];
  expect(toIso(nextDeadline(history, at("2026-03-02T10:00Z"), "gateAt").at)).toBe("2026-03-02T10:05:00Z");
  expect(toIso(nextDeadline(history, at("2026-03-02T10:05Z"), "gateAt").at)).toBe("2026-03-02T11:20:00Z");
});

const minutes = (from, to) => ({ startsAt: from * 60_000, endsAt: to * 60_000 });

test("LIMIT-8 available energy is time-weighted and rounded down, and the lowest power of an installation holds", () => {
  const outage = (installationCode, availableTenths, from, to) => ({
    installationCode,
    installationMaxTenths: 500,
    availableTenths,
    ...minutes(from, to),
  });
  expect(availableEnergy(1000, [outage("A", 0, 60, 90)], 0)).toBeNull();
  // 50 MW for 20 minutes is 16.67 MWh.
  expect(availableEnergy(1000, [outage("A", 0, -30, 20)], 0)).toBe(833);
  // A loses 50 MW for half an hour and 20 for the other half; B loses 10 throughout.
  expect(availableEnergy(1000, [outage("A", 300, 0, 60), outage("A", 0, 15, 45), outage("B", 400, 0, 600)], 0)).toBe(
    550,
  );
});

test("LIMIT-9 the tightest of overlapping limits holds", () => {
  const limits = [
    { minTenths: 100, maxTenths: 900, ...minutes(0, 60) },
    { minTenths: 200, maxTenths: null, ...minutes(59, 120) },
    { minTenths: null, maxTenths: 50, ...minutes(60, 120) },
  ];
  expect(tightestLimits(limits, 0)).toEqual({ securityMinTenths: 200, securityMaxTenths: 900 });
});
