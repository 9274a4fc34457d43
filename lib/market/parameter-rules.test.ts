import { expect, test } from "vitest";
import { parameterChangeFaults } from "./parameter-rules";
import { DEFAULT_PARAMETERS } from "./parameters";

const today = (time) => Date.parse(`2026-03-02T${time}+01:00`);

function faults(change, { from = "11:00", now = "09:00", history = [] } = {}) {
  const found = parameterChangeFaults(history, today(from), { ...DEFAULT_PARAMETERS, ...change }, today(now));
  return found.map((fault) => `${fault.rule} ${fault.path}`);
}

test("TIME-2: a period's parameters can change until its gate, and a later gate does not reopen it", () => {
  expect(faults({ gateMinutes: 40 }, { now: "10:04:59.999" })).toEqual([]);
  expect(faults({ gateMinutes: 40 }, { now: "10:05" })).toEqual(["TIME-2 from"]);
});

test("TIME-2: an earlier gate cannot be one that has already passed", () => {
  expect(faults({ gateMinutes: 70 }, { now: "09:49" })).toEqual([]);
  expect(faults({ gateMinutes: 70 }, { now: "09:50" })).toEqual(["TIME-2 from"]);
});

test("the gate, the results and the last run stay in that order, and the floor under the ceiling", () => {
  expect(faults({ resultsMinutes: 55 })).toEqual(["TIME-3 resultsMinutes"]);
  expect(faults({ lastRunMinutes: 30 })).toEqual(["TIME-4 lastRunMinutes"]);
  expect(faults({ priceFloorCents: 1, priceCeilingCents: 0 })).toEqual(["OFFER-6 priceFloorCents"]);
  expect(faults({ priceFloorCents: -1, priceCeilingCents: null })).toEqual([]);
});

test("no deadline overtakes that of the period before, where the change starts or where it ends", () => {
  expect(faults({ gateMinutes: 114 })).toEqual([]);
  expect(faults({ gateMinutes: 115 })).toEqual(["TIME-2 gateMinutes"]);
  const history = [{ from: today("15:00"), parameters: { ...DEFAULT_PARAMETERS, gateMinutes: 110 } }];
  expect(faults({ gateMinutes: 51 }, { history })).toEqual([]);
  expect(faults({ gateMinutes: 50 }, { history })).toEqual(["TIME-2 gateMinutes"]);
});
