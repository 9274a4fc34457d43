import { expect, test } from "vitest";
import { explainBlock } from "./explain-block";
import { judgeRows } from "./offer-draft";
import { DEFAULT_PARAMETERS } from "./parameters";

const STATE = {
  kind: "generation",
  programmeTenths: 1000,
  maxTenths: 1300,
  availableTenths: null,
  securityMinTenths: null,
  securityMaxTenths: null,
  capacityTenths: { up: 1000, down: 1000 },
  technicalMinimumTenths: null,
  deviationTenths: 0,
};

function judge(rows, { direction = "up", parameters = {}, state = {} } = {}) {
  const draft = rows.map(([energy, price, indivisible = false]) => ({ energy, price, indivisible }));
  const context = {
    parameters: { ...DEFAULT_PARAMETERS, ...parameters },
    state: { ...STATE, ...state },
    dayAheadCents: 5000,
  };
  const { faults, warnings } = judgeRows(draft, direction, context, "es");
  return {
    faults: faults.map(({ rule, path }) => `${rule} ${path.join(".")}`),
    warnings: warnings.map(({ message }) => message.en.replaceAll("\u00a0", " ")),
  };
}

test.each([
  [
    "zero and negative prices are ordinary",
    [
      ["10", "-5"],
      ["10", "0"],
    ],
    {},
    [],
  ],
  [
    "OFFER-5 a gap",
    [
      ["10", "50"],
      ["", ""],
      ["10", "60"],
    ],
    {},
    ["OFFER-5 2.block"],
  ],
  ["OFFER-5 eleven blocks", Array(11).fill(["1", "50"]), {}, ["OFFER-5 10.block"]],
  [
    "OFFER-6 no energy, no price",
    [
      ["0", "50"],
      ["10", ""],
    ],
    {},
    ["OFFER-6 0.energyMWh", "OFFER-6 1.price"],
  ],
  [
    "OFFER-6 the hard bound",
    [
      ["1", "99999,99"],
      ["1", "100000"],
    ],
    {},
    ["OFFER-6 1.price"],
  ],
  [
    "OFFER-6 floor and ceiling",
    [
      ["1", "-0,01"],
      ["1", "0"],
      ["1", "180"],
      ["1", "180,01"],
    ],
    { priceFloorCents: 0, priceCeilingCents: 18000 },
    ["OFFER-6 0.price", "OFFER-6 3.price"],
  ],
  ["NUM-1 decimals", [["10,25", "50,125"]], {}, ["NUM-1 0.energyMWh", "NUM-1 0.price"]],
  [
    "OFFER-7 only block 1",
    [
      ["10", "50", true],
      ["10", "60", true],
    ],
    {},
    ["OFFER-7 1.indivisible"],
  ],
  ["OFFER-7 the size limit", [["30,1", "50", true]], { maxIndivisibleTenths: 300 }, ["OFFER-7 0.indivisible"]],
])("%s", (_, rows, parameters, faults) => {
  expect(judge(rows, { parameters }).faults).toEqual(faults);
});

test.each([
  ["nothing", [["30", "55"]], {}, []],
  ["a cut", [["40", "55"]], {}, [/cut from 40.0 MWh to 30.0 MWh by the unit's maximum power \(LIMIT-3\)/]],
  [
    "an indivisible block that does not fit",
    [
      ["40", "55", true],
      ["30", "56"],
    ],
    {},
    [/rejected whole/],
  ],
  [
    "falling up prices",
    [
      ["10", "55"],
      ["10", "54"],
    ],
    {},
    [/lower than the block before/],
  ],
  [
    "rising down prices",
    [
      ["10", "44"],
      ["10", "45"],
    ],
    { direction: "down" },
    [/higher than the block before/],
  ],
  [
    "a far price",
    [
      ["10", "150"],
      ["10", "150,01"],
    ],
    {},
    [/far from the day-ahead price/],
  ],
  ["a notified shortfall", [["10", "55"]], { state: { deviationTenths: -200 } }, [/notified deviation/]],
  [
    "a shortfall that leaves too little to lower",
    [["90", "45"]],
    { direction: "down", state: { deviationTenths: -200 } },
    [/notified deviation/],
  ],
  [
    "a stopped unit",
    [["60", "55"]],
    { state: { programmeTenths: 0, technicalMinimumTenths: 500 } },
    [/technical minimum/],
  ],
  [
    "nothing when block 1 holds the minimum",
    [
      ["50", "55", true],
      ["10", "56"],
    ],
    { state: { programmeTenths: 0, technicalMinimumTenths: 500 } },
    [],
  ],
])("OFFER-9 warns of %s", (_, rows, options, expected) => {
  expect(judge(rows, options)).toEqual({
    faults: [],
    warnings: expected.map((pattern) => expect.stringMatching(pattern)),
  });
});

test.each([
  [
    5250,
    { admittedTenths: 300, limitedBy: "physical", assignedTenths: 250, outcome: "partial" },
    /^Cut from 40.0 MWh to 30.0 MWh by the unit's maximum power .* 25.0 MWh assigned at 52.50 €\/MWh: its share/,
  ],
  [
    5600,
    { admittedTenths: 400, limitedBy: null, assignedTenths: 0, outcome: "not-needed" },
    /3.50 €\/MWh above the marginal price/,
  ],
  [
    5250,
    { admittedTenths: 400, limitedBy: null, assignedTenths: 0, outcome: "not-needed" },
    /tied with the marginal price/,
  ],
  [
    4000,
    { admittedTenths: 0, limitedBy: "security", assignedTenths: 0, outcome: "rejected" },
    /Rejected.*a security limit \(LIMIT-1\)/,
  ],
  [4000, { admittedTenths: 400, limitedBy: null, assignedTenths: 0, outcome: "skipped" }, /Skipped.*CLEAR-5/],
])("CLEAR-7 a block at %i is explained", (priceCents, result, sentence) => {
  const margin = { direction: "up", marginalPriceCents: 5250, curve: [{ priceCents: 5250, energyTenths: 900 }] };
  expect(
    explainBlock({ energyTenths: 400, priceCents, indivisible: false }, result, margin).en.replaceAll("\u00a0", " "),
  ).toMatch(sentence);
});
