import { beforeEach, expect, test } from "vitest";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { DAY_MS, spanOfPeriod } from "@/lib/market/periods";
import { listNotifications } from "@/lib/notifications/inbox";
import { marketNow } from "@/lib/runtime/clock";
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
import { assignExceptional, cancelExceptional } from "./assign-exceptional";
import { justifyExceptional, recordRegulatorReport } from "./justify-exceptional";
import { listExceptional } from "./list-exceptional";
import { loadPrices } from "./load-prices";
import { operatingProgramme } from "./operating-programme";
import { operatorTodos } from "./operator-todos";

useDatabase("each");

const PERIOD = at("2026-03-02T11:00:00+01:00");
const SPAN = spanOfPeriod(PERIOD);
let operator, alfa, beta;

// 50 MWh up are needed, and only NORTE offers: 30 at 60.01. BOMBA is not enabled.
beforeEach(async () => {
  operator = await startMarket("2026-03-02T09:50:00+01:00");
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("NORTE", "ALFA");
  await addUnit("BOMBA", "BETA", { kind: "pumping", capacity: null });
  await setProgramme(PERIOD, { NORTE: 100, BOMBA: -80 });
  await setRequirement(PERIOD, "up", 50);
  await sendOffer(alfa.trader, "NORTE", PERIOD, { up: [[30, 60.01]] });
});

const order = (unitCode, direction, energyTenths, rest = {}) => ({
  unitCode,
  periodStart: PERIOD,
  direction,
  energyTenths,
  cause: "too-few-offers",
  details: "sin reserva",
  tertiaryInsufficient: true,
  ...rest,
});
const assign = async (...terms) => unwrap(await assignExceptional(operator, order(...terms))).assignment;
const dayAhead = async (priceCents) =>
  unwrap(await loadPrices(operator, { rows: [{ periodStart: PERIOD, priceCents }] }));
const tasks = async () =>
  (await operatorTodos.list(operator, await marketNow()))
    .map((todo) => todo.text.en.replaceAll("\u00a0", " "))
    .filter((text) => text.includes("H12"));

test("EXCEPT-2: up is 1.15 × the marginal price, unrounded; down, with no marginal price, 0.85 × the day-ahead price", async () => {
  await dayAhead(5000);
  await clearPeriod(PERIOD);
  expect((await assign("BOMBA", "up", 200)).value).toMatchObject({
    basis: "marginal",
    priceTenThousandths: 69_0115,
    amountCents: 1380_23,
  });
  expect((await assign("NORTE", "down", 100)).value).toMatchObject({
    basis: "day-ahead",
    priceTenThousandths: 42_5000,
    amountCents: -425_00,
  });
});

test("EXCEPT-2: the value waits for a price, warns of a negative one, and follows the result", async () => {
  expect(await assign("BOMBA", "up", 100)).toMatchObject({ value: null, provisional: true });
  await dayAhead(-1000);
  expect(await listExceptional(operator)).toMatchObject([
    { value: { amountCents: -115_00, worseOff: true }, provisional: true },
  ]);
  await clearPeriod(PERIOD);
  expect(await listExceptional(operator)).toMatchObject([
    { value: { amountCents: 690_12, worseOff: false }, provisional: false },
  ]);
});

test("RESULT-1: it enters the operating programme beside the market's, until cancelled, and only its holder learns of it", async () => {
  await clearPeriod(PERIOD);
  const { id } = await assign("BOMBA", "up", 200);
  expect(await operatingProgramme(operator, SPAN)).toMatchObject([
    { unitCode: "BOMBA", programmeTenths: -800, exceptionalTenths: 200, marketTenths: 0, operatingTenths: -600 },
    { unitCode: "NORTE", programmeTenths: 1000, exceptionalTenths: 0, marketTenths: 300, operatingTenths: 1300 },
  ]);
  expect((await listNotifications(beta.trader))[0].text.en).toContain("New programme: -60.0\u00a0MWh.");
  expect(await listExceptional(alfa.owner)).toEqual([]);
  expect((await operatingProgramme(alfa.owner, SPAN)).map((row) => row.unitCode)).toEqual(["NORTE"]);

  unwrap(await cancelExceptional(operator, { id, reason: "error" }));
  expect(await operatingProgramme(beta.owner, SPAN)).toMatchObject([{ operatingTenths: -800 }]);
  expect(await tasks()).toEqual(["02/03/2026 H12 (11:00–12:00): 20.0 MWh up are uncovered."]);
});

test("EXCEPT-1: one recorded after the fact stays a task until those affected and then the regulator are told", async () => {
  await clearPeriod(PERIOD);
  await setClock(PERIOD + 2 * DAY_MS);
  await assign("BOMBA", "up", 200);
  const report = { periodStart: PERIOD, regulatorReference: "registro 123" };
  expect((await recordRegulatorReport(operator, report)).faults).toMatchObject([{ rule: "EXCEPT-1" }]);
  expect(await tasks()).toEqual([
    "Justify the exceptional assignment for 02/03/2026 H12 (11:00–12:00) to those affected.",
  ]);

  unwrap(await justifyExceptional(operator, { periodStart: PERIOD, justification: "No hubo ofertas." }));
  expect(await listExceptional(beta.owner)).toMatchObject([{ justification: "No hubo ofertas." }]);
  expect(await listNotifications(beta.owner, { topic: "operations" })).toMatchObject([
    { href: "/exceptional/2026-03-02/12" },
  ]);
  expect(await tasks()).toEqual([
    "Send the CNMC the report on the exceptional assignment for 02/03/2026 H12 (11:00–12:00).",
  ]);

  unwrap(await recordRegulatorReport(operator, report));
  expect(await tasks()).toEqual([]);
});

test("EXCEPT-1: it needs the operator, too little tertiary reserve, and a generation or pumping unit that can give it", async () => {
  await addUnit("CONSUMO", "BETA", { kind: "demand", capacity: null });
  const refusals = [
    await assignExceptional(beta.owner, order("BOMBA", "up", 10)),
    await assignExceptional(operator, order("BOMBA", "up", 10, { tertiaryInsufficient: false })),
    await assignExceptional(operator, order("CONSUMO", "up", 10)),
    await assignExceptional(operator, order("BOMBA", "up", 2001)),
    await assignExceptional(operator, order("BOMBA", "up", 10, { periodStart: PERIOD + 30 * DAY_MS })),
  ];
  expect(refusals.flatMap(({ faults }) => faults.map((fault) => `${fault.rule} ${fault.path}`))).toEqual([
    "ACCESS ",
    "EXCEPT-1 tertiaryInsufficient",
    "EXCEPT-1 unitCode",
    "EXCEPT-1 energyTenths",
    "EXCEPT-1 periodStart",
  ]);
  expect(await listExceptional(operator)).toEqual([]);
});
