import { beforeEach, expect, test } from "vitest";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, spanOfPeriod } from "@/lib/market/periods";
import { listNotifications } from "@/lib/notifications/inbox";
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
import { assignExceptional } from "./assign-exceptional";
import { cancelSecurityLimit } from "./cancel-security-limit";
import { listSecurityLimits } from "./list-security-limits";
import { saveSecurityLimits } from "./save-security-limits";
import { saveUnavailability } from "./save-unavailability";

useDatabase("each");

const PERIOD = at("2026-03-02T11:00:00+01:00");
const SPAN = spanOfPeriod(PERIOD);
let operator, alfa;

// A unit of 200 MW, programmed at 100, that offers 80 up.
beforeEach(async () => {
  operator = await startMarket("2026-03-02T09:50:00+01:00");
  alfa = await addCompany("ALFA");
  await addUnit("NORTE", "ALFA", { max: 200 });
  await setProgramme(PERIOD, { NORTE: 100 });
  await setRequirement(PERIOD, "up", 500);
  await sendOffer(alfa.trader, "NORTE", PERIOD, { up: [[80, 60]] });
});

const limit = (maxTenths, rest = {}) =>
  saveSecurityLimits(operator, { rows: [{ unitCode: "NORTE", ...SPAN, maxTenths, reason: "red", ...rest }] }).then(
    unwrap,
  );
const outage = (availableTenths, rest = {}) =>
  saveUnavailability(alfa.trader, {
    installationCode: "NORTE-1",
    ...SPAN,
    availableTenths,
    reason: "avería",
    ...rest,
  }).then(unwrap);
const clearedBlock = async () => (await clearPeriod(PERIOD)).units[0].blocks[0];
const cutNotices = async (reader) =>
  (await listNotifications(reader, { topic: "offers" }))
    .map((each) => each.text.en.replaceAll("\u00a0", " "))
    .reverse();

test("LIMIT-8: outages reported after the gate are time-weighted, the lowest power holding where they overlap", async () => {
  await setClock(PERIOD - 45 * MINUTE_MS);
  await outage(1600, { endsAt: PERIOD + 40 * MINUTE_MS });
  await outage(1000, { startsAt: PERIOD + 20 * MINUTE_MS, endsAt: PERIOD + 40 * MINUTE_MS });
  // 20 minutes each at 160, 100 and 200 MW are 153.33 MWh.
  expect(await clearedBlock()).toMatchObject({ admittedTenths: 533, limitedBy: "unavailability" });
});

test("LIMIT-9: the tightest limit that touches the period holds, unless it was cancelled", async () => {
  await limit(1700);
  await limit(1500, { startsAt: PERIOD + 59 * MINUTE_MS, endsAt: PERIOD + 3 * HOUR_MS });
  await limit(1100, { startsAt: PERIOD + HOUR_MS, endsAt: PERIOD + 2 * HOUR_MS });
  const { changes } = await limit(1200);
  const { effects } = unwrap(await cancelSecurityLimit(operator, { id: changes[0].after.id }));
  expect(effects).toMatchObject([{ beforeTenths: 200, afterTenths: 500, cut: false }]);
  expect(await clearedBlock()).toMatchObject({ admittedTenths: 500, limitedBy: "security" });
});

test("LIMIT-9: only the operator sets and cancels limits, and only the unit's participant sees them", async () => {
  const beta = await addCompany("BETA");
  const { id } = (await limit(1900)).changes[0].after;
  expect(await listSecurityLimits(alfa.owner)).toMatchObject([{ id, maxTenths: 1900, reason: "red" }]);
  expect(await listSecurityLimits(beta.owner)).toEqual([]);
  expect((await cancelSecurityLimit(alfa.owner, { id })).faults).toMatchObject([{ rule: "ACCESS" }]);
  expect((await saveSecurityLimits(alfa.owner, { rows: [] })).faults).toMatchObject([{ rule: "ACCESS" }]);
});

test("LIMIT-8: each kind of new data that cuts a standing offer tells its trader, once", async () => {
  const told = (admitted, cause) =>
    `The up offer of NORTE for 02/03/2026 H12 (11:00–12:00) would be cut from 80.0 MWh to ${admitted} MWh by ${cause}.`;
  await setProgramme(PERIOD, { NORTE: 120 });
  expect(await cutNotices(alfa.trader)).toEqual([]);

  await setProgramme(PERIOD, { NORTE: 125 });
  await setProgramme(PERIOD, { NORTE: 125 });
  await addUnit("NORTE", "ALFA", { max: 195, capacity: null });
  const direct = {
    unitCode: "NORTE",
    periodStart: PERIOD,
    direction: "up",
    energyTenths: 100,
    cause: "urgency",
    details: "x",
    tertiaryInsufficient: true,
  };
  unwrap(await assignExceptional(operator, direct));
  await outage(1850);
  await limit(1900);
  await limit(1750);
  expect(await cutNotices(alfa.trader)).toEqual([
    told("75.0", "the unit's maximum power (LIMIT-3)"),
    told("70.0", "the unit's maximum power (LIMIT-3)"),
    told("60.0", "the unit's maximum power (LIMIT-3)"),
    told("50.0", "an unavailability (LIMIT-2)"),
    told("40.0", "a security limit (LIMIT-1)"),
  ]);
  expect(await cutNotices(alfa.owner)).toEqual([]);
  expect(await clearedBlock()).toMatchObject({ admittedTenths: 400, limitedBy: "security" });
});

test("one change that cuts several periods is one notice, and a published period is no longer watched", async () => {
  for (const period of [PERIOD + HOUR_MS, PERIOD + 2 * HOUR_MS])
    await sendOffer(alfa.trader, "NORTE", period, { up: [[80, 60]] });
  await clearPeriod(PERIOD);
  await outage(0, { endsAt: PERIOD + 5 * HOUR_MS });
  expect(await cutNotices(alfa.trader)).toEqual([
    "The up offer of NORTE for 02/03/2026 H13 (12:00–13:00) would be cut from 80.0 MWh to 0.0 MWh by an unavailability (LIMIT-2). 1 more ladder would be cut too, of NORTE.",
  ]);
});
