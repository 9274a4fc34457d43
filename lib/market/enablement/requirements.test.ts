import { describe, expect, test } from "vitest";
import { HOUR_MS } from "@/lib/market/periods";
import { NOW, soundDossier } from "@/test/enablement";
import { unitPowerOf } from "./dossier";
import { assess, unmet } from "./requirements";

const SETTING = {
  now: Date.parse(NOW),
  minCapacityTenths: 100,
  submitted: true,
  centres: [
    { code: "CC", name: "Centro", authorised: true },
    { code: "CC2", name: "Otro centro", authorised: true },
  ],
  unit: null,
  installations: [],
  taken: { unit: false, installations: [], eics: [] },
  approvedTests: [],
};

function judged(edit, setting = {}) {
  const dossier = soundDossier("RIO");
  edit({ dossier, first: dossier.installations[0], second: dossier.installations[1], joint: dossier.tests[0] });
  return assess(dossier, { ...SETTING, ...setting });
}

const ramps = (up, down) => [
  ...up.map((changeTenths) => ({ direction: "up", changeTenths })),
  ...down.map((changeTenths) => ({ direction: "down", changeTenths })),
];

function testApart({ dossier, joint }, first, second) {
  dossier.tests = [
    { ...joint, installations: ["RIO-1"], ramps: ramps([first], [first]) },
    { ...joint, installations: ["RIO-2"], ramps: ramps([second], [second]) },
  ];
}

describe("ENABLE-1", () => {
  test.each([
    ["a sound dossier", () => {}, []],
    ["no RAIPEE certificate", ({ second }) => (second.raipee.certificate = []), ["a"]],
    ["no RAIPEE number", ({ first }) => (first.raipee.number = ""), ["a"]],
    ["an entry dated today", ({ first }) => (first.raipee.date = "2026-03-02"), []],
    ["an entry dated tomorrow", ({ first }) => (first.raipee.date = "2026-03-03"), ["a"]],
    ["50.0 MW in section 2", ({ first }) => (first.maxTenths = 500), []],
    ["50.1 MW in section 2", ({ first }) => (first.maxTenths = 501), ["a"]],
    ["30 MW in section 1", ({ first }) => (first.raipee.section = 1), ["a"]],
    ["aptitude not declared", ({ first }) => (first.aptitude.declared = false), ["b"]],
    ["no control centre", ({ first }) => (first.controlCentre = null), ["d"]],
    ["a technical minimum left empty, which is not zero", ({ first }) => (first.technicalMinimumTenths = null), ["e"]],
    ["a technical minimum above the maximum", ({ first }) => (first.technicalMinimumTenths = 301), ["e"]],
    ["a ramp of zero", ({ first }) => (first.rampDownTenths = 0), ["e"]],
    ["a telephone of five digits", ({ dossier }) => (dossier.contact.phone = "12345"), ["e"]],
    ["10 MW in one direction only", ({ joint }) => (joint.ramps = ramps([0], [100])), []],
    ["installations of 6.0 and 4.0 MW, tested apart", (parts) => testApart(parts, 60, 40), []],
    ["installations of 6.0 and 3.9 MW, tested apart", (parts) => testApart(parts, 60, 39), ["f"]],
    ["an installation in no test", ({ joint }) => (joint.installations = ["RIO-1"]), ["g"]],
    ["an installation in two tests", ({ dossier, joint }) => dossier.tests.push(joint), ["g"]],
    [
      "no installations",
      ({ dossier }) => Object.assign(dossier, { installations: [], tests: [] }),
      ["a", "b", "d", "e", "f", "g"],
    ],
  ])("%s", (_, edit, expected) => {
    expect(unmet(judged(edit))).toEqual(expected);
  });

  test("the minimum capacity is the parameter's", () => {
    expect(unmet(judged(() => {}, { minCapacityTenths: 201 }))).toEqual(["f"]);
  });

  test("a gap names its installation and its field", () => {
    const [gap] = judged(({ second }) => (second.raipee.status = "provisional")).gaps.a;
    expect(gap.message.en).toBe("RIO-2: a provisional entry does not count.");
    expect(gap.path).toEqual(["installations", 1, "raipee", "status"]);
  });

  test("a mistyped identifier is refused, unless it is the register's own", () => {
    const wrong = ({ dossier, first }) => {
      dossier.nif = "B00000019";
      first.eic = "10YES-REE------1";
      first.cil = "ES0000000000000000TR001";
    };
    const places = (setting) => judged(wrong, setting).identity.map(({ path }) => path.at(-1));
    expect(places({})).toEqual(["nif", "eic", "cil"]);
    expect(places({ installations: [{ code: "RIO-1", unitCode: "RIO", eic: "10YES-REE------1" }] })).toEqual([
      "nif",
      "cil",
    ]);
  });

  test("a registered unit's power moves only by what is declared anew", () => {
    const installations = [
      { code: "RIO-1", unitCode: "RIO", maxTenths: 280 },
      { code: "RIO-9", unitCode: "RIO", maxTenths: 500 },
    ];
    // 75 MW registered, 2 MW more in RIO-1, and RIO-2's 8 MW.
    expect(unitPowerOf(soundDossier("RIO"), { ...SETTING, unit: { maxTenths: 750 }, installations })).toBe(850);
    expect(unitPowerOf(soundDossier("RIO"), SETTING)).toBe(380);
  });
});

describe("ENABLE-2", () => {
  test("the lowest change in each direction is the capacity", () => {
    const { capacityTenths } = judged(({ joint }) => (joint.ramps = ramps([150, 121, 180], [99, 140])));
    expect(capacityTenths).toEqual({ up: 121, down: 99 });
  });

  const apart =
    (ms) =>
    ({ joint }) =>
      (joint.orders[0].at = joint.orders[1].at - ms);
  const thermal =
    (cold, hot) =>
    ({ second, joint }) => {
      second.technology = "combined-cycle";
      Object.assign(joint, { coldStartMinutes: cold, hotStartMinutes: hot });
    };
  test.each([
    ["orders 72 hours apart", apart(72 * HOUR_MS), true],
    ["orders 72 hours and a minute apart", apart(72 * HOUR_MS + 60_000), false],
    ["orders at one time", apart(0), false],
    ["orders in one direction", ({ joint }) => (joint.orders[1].direction = "up"), false],
    ["an order with no energy", ({ joint }) => (joint.orders[1].deliveredThousandths = null), false],
    [
      "a second order yet to come",
      ({ joint }) => joint.orders.forEach((order) => (order.at += 10 * 24 * HOUR_MS)),
      false,
    ],
    ["no change down", ({ joint }) => (joint.ramps = ramps([200], [])), false],
    ["a change larger than the plant", ({ joint }) => (joint.ramps = ramps([381], [200])), false],
    ["a thermal plant with both starts", thermal(300, 60), true],
    ["a thermal plant with no cold start", thermal(null, 60), false],
    ["a thermal plant with no hot start", thermal(300, null), false],
  ])("%s", (_, edit, passed) => {
    expect(judged(edit).gaps.g.map(({ rule }) => rule)).toEqual(passed ? [] : ["ENABLE-2"]);
  });
});

describe("ENABLE-3", () => {
  const rules = (edit, setting) => judged(edit, setting).gaps.g.map(({ rule }) => rule);

  test("a joint test needs one control centre", () => {
    expect(rules(({ second }) => (second.controlCentre = "CC2"))).toEqual(["ENABLE-3"]);
  });

  test("a joint test takes 1,000 MW at most, and a single one any size", () => {
    expect(rules(({ first }) => (first.maxTenths = 9920))).toEqual([]);
    expect(rules(({ first }) => (first.maxTenths = 9921))).toEqual(["ENABLE-3"]);
    expect(rules((parts) => ((parts.first.maxTenths = 10_500), testApart(parts, 200, 50)))).toEqual([]);
  });

  test("taking an installation out of a group needs new tests", () => {
    const approvedTests = soundDossier("RIO").tests;
    const dropSecond = ({ dossier }) => dossier.installations.pop();
    const untick = (parts) => (dropSecond(parts), (parts.joint.installations = ["RIO-1"]));
    const retest = (parts) => (untick(parts), parts.joint.orders.forEach((order) => (order.at += 100 * HOUR_MS)));
    expect(rules(() => {}, { approvedTests })).toEqual([]);
    expect(rules(dropSecond, { approvedTests })).toEqual(["ENABLE-3"]);
    expect(rules(untick, { approvedTests })).toEqual(["ENABLE-3"]);
    expect(rules(retest, { approvedTests })).toEqual([]);
  });
});
