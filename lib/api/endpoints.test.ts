import { beforeAll, expect, test } from "vitest";
import { GET as health } from "@/app/api/v1/health/route";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { setClock } from "@/lib/demo/set-clock";
import { clearBookJson } from "@/lib/market/book-json";
import { unwrap } from "@/lib/market/fault";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { requestRuns } from "@/lib/settlement/request-runs";
import { settlementJob } from "@/lib/settlement/settlement-job";
import { closeDuePeriods } from "@/lib/worker/due-periods";
import { runNextJob } from "@/lib/worker/queue";
import { api, expectDocumented, succeeded, verdictOf, withToken } from "@/test/api";
import { useDatabase } from "@/test/database";
import { addCompany, addUnit, at, offerOf, setProgramme, startMarket } from "@/test/market";
import { ENDPOINTS } from "./endpoint-list";

// One market hour, in order, through the API alone. `api` holds each reply against the OpenAPI document.
useDatabase();

const H12 = "2026-03-02T11:00:00+01:00";
const H12_UTC = "2026-03-02T10:00:00Z";
const H13 = "2026-03-02T12:00:00+01:00";
let operator, alfa, beta;

beforeAll(async () => {
  operator = await withToken(await startMarket("2026-03-02T09:40:00+01:00"));
  alfa = await withToken((await addCompany("ALFA")).trader);
  beta = await withToken((await addCompany("BETA")).trader);
  await addUnit("NORTE1", "ALFA", { max: 130 });
  await addUnit("BOMBA", "ALFA", { kind: "pumping" });
  await addUnit("SUR1", "BETA");
  await setProgramme(at(H12), { NORTE1: 100, BOMBA: -50, SUR1: 50 });
});

test("TIME-1, TIME-2: the clock, the next gates, and a 25-period day", async () => {
  expect((await api("GET /me", alfa)).body).toEqual({ name: "trader", participant: "ALFA", roles: ["trader"] });
  expect((await api("GET /time")).body.nextGates[0]).toMatchObject({
    periodStart: H12_UTC,
    number: 12,
    gateAt: "2026-03-02T09:05:00Z",
    resultsAt: "2026-03-02T09:30:00Z",
  });
  expect((await api("GET /periods?date=2026-10-25")).body.periods).toHaveLength(25);
});

test("LIMIT-3, LIMIT-4: a participant's units and their room", async () => {
  const { units } = (await api("GET /units", alfa)).body;
  expect(units.map(({ code, installations }) => [code, installations[0].code])).toEqual([
    ["BOMBA", "BOMBA-1"],
    ["NORTE1", "NORTE1-1"],
  ]);
  expect((await api("GET /units/BOMBA/room", alfa)).body.periods[11]).toEqual({
    periodStart: H12_UTC,
    enabled: true,
    programmeMWh: -50,
    up: { roomMWh: 50, limitedBy: "programme" },
    down: { roomMWh: 150, limitedBy: "physical" },
  });
});

test("OFFER-9: validating warns and stores nothing", async () => {
  const { body } = await api("POST /offers/validate", alfa, {
    offers: [offerOf("NORTE1", at(H12), { up: [[40, 52.5]] })],
  });
  expect(body.warnings).toMatchObject([{ rule: "OFFER-9", path: "offers[0].up[0].energyMWh" }]);
  expect((await api("GET /receipts", alfa)).body.receipts).toEqual([]);
});

test("OFFER-8: a refusal lists every fault with its place, and is 403 when OFFER-2 is among them", async () => {
  const late = offerOf("NORTE1", at("2026-03-02T10:00:00+01:00"), { up: [[1.25, 50]] });
  expect(verdictOf(await api("PUT /offers", alfa, { offers: [late] }))).toBe(
    "422 OFFER-4 offers[0].periodStart NUM-1 offers[0].up[0].energyMWh",
  );
  const rivals = await api("PUT /offers", beta, { offers: [late] });
  expect([rivals.status, rivals.body.errors[0].rule]).toEqual([403, "OFFER-2"]);
  const noOffset = { offers: [{ unit: "NORTE1", periodStart: "2026-03-02T11:00:00" }] };
  expect(verdictOf(await api("PUT /offers", alfa, noOffset))).toBe("422 TIME-1 offers[0].periodStart");
});

test("OFFER-1: offers come back as sent, from JSON with nulls and from a file", async () => {
  const up = [{ energyMWh: 40, price: 52.5, indivisible: null }];
  const sent = await api("PUT /offers", alfa, { offers: [{ unit: "NORTE1", periodStart: H12, up, down: null }] });
  const standing = [{ periodStart: H12_UTC, up: [{ energyMWh: 40, price: 52.5, indivisible: false }], down: [] }];
  for (const reader of [alfa, operator])
    expect((await api("GET /offers?unit=NORTE1&date=2026-03-02", reader)).body.offers).toMatchObject(standing);
  expect(verdictOf(await api("GET /offers?unit=NORTE1&date=2026-03-02", beta))).toBe("403 ACCESS unit");
  expect((await api(`GET /receipts/${sent.body.receipt.id}`, alfa)).body.offers).toMatchObject(standing);

  const file = (price) =>
    `unidad;fecha;periodo;sentido;bloque;energía;precio\nSUR1;02/03/2026;12;subir;1;30,0;${price}\n`;
  expect((await api("POST /imports/offers", beta, file("caro"))).body.errors).toMatchObject([
    { row: 2, rule: "NUM-1" },
  ]);
  expect((await api("POST /imports/offers?dryRun=true", beta, file("60,00"))).body.status).toBe("checked");
  expect((await api("POST /imports/offers?dryRun", beta, file("60,00"))).body.status).toBe("checked");
  expect((await api("POST /imports/offers?dry_run=true", beta, file("60,00"))).status).toBe(422);
  expect((await api("GET /offers", beta)).body.offers).toEqual([]);
  expect((await api("POST /imports/offers", beta, file("60,00"))).body).toMatchObject({ status: "stored", added: 1 });
  expect((await api("GET /exports/offers.csv?date=2026-03-02", beta)).body).toContain("SUR1");
});

test("a list is paged with nothing lost or repeated", async () => {
  for (let sent = 0; sent < 50; sent++) await api("PUT /offers", alfa, { offers: [] });
  const [first, second] = [(await api("GET /receipts", alfa)).body, (await api("GET /receipts?page=2", alfa)).body];
  expect([first.nextPage, second.nextPage]).toEqual([2, null]);
  expect(new Set([...first.receipts, ...second.receipts].map(({ id }) => id)).size).toBe(53);
});

test("NEED-3: an unavailability is reported, changed and cancelled, and says what it cuts", async () => {
  const outage = {
    installation: "NORTE1-1",
    startsAt: H12,
    endsAt: H13,
    availableMW: 110,
    reason: "Fuga",
    toldBy: null,
  };
  const { id, effects } = (await api("POST /unavailabilities", alfa, outage)).body;
  expect(effects).toMatchObject([{ admittedBeforeMWh: 30, admittedAfterMWh: 10, limitedBy: "unavailability" }]);
  await api(`PUT /unavailabilities/${id}`, alfa, { ...outage, availableMW: 120.5 });
  expect((await api("GET /unavailabilities", alfa)).body.unavailabilities).toMatchObject([{ id, availableMW: 120.5 }]);
  await api(`DELETE /unavailabilities/${id}`, alfa);
  expect((await api("GET /unavailabilities", alfa)).body.unavailabilities).toEqual([]);
  expect((await api("GET /unavailabilities?date=2026-03-02", alfa)).body.unavailabilities).toHaveLength(1);
});

test("NEED-3, LIMIT-9: deviations likewise, and security limits are read", async () => {
  const deviation = { unit: "BOMBA", startsAt: H12, endsAt: H13, energyMWh: -5, reason: "Prueba" };
  expect(verdictOf(await api("POST /deviations", alfa, { ...deviation, energyMWh: 0 }))).toBe("422 NEED-3 energyMWh");
  const { id } = (await api("POST /deviations", alfa, deviation)).body;
  await api(`PUT /deviations/${id}`, alfa, { ...deviation, energyMWh: -7.5 });
  expect((await api("GET /deviations?unit=BOMBA", alfa)).body.deviations).toMatchObject([{ id, energyMWh: -7.5 }]);
  await api(`DELETE /deviations/${id}`, alfa);
  expect(verdictOf(await api(`DELETE /deviations/${id}`, alfa))).toBe("409 CONFLICT");

  const limit = {
    unitCode: "BOMBA",
    startsAt: at(H12),
    endsAt: at(H13),
    minTenths: null,
    maxTenths: 900,
    reason: "Red",
  };
  unwrap(await saveSecurityLimits(operator, { rows: [limit] }));
  expect((await api("GET /security-limits", alfa)).body.limits).toMatchObject([
    { unit: "BOMBA", minMW: null, maxMW: 90 },
  ]);
});

test("RESULT-2: 404 until published, then each caller sees only their own blocks by name", async () => {
  await api("POST /imports/prices", operator, "fecha;periodo;precio\n02/03/2026;12;50,00\n");
  await api("PUT /requirements", operator, { periodStart: H12, direction: "up", energyMWh: 45, reason: "Viento" });
  for (const route of ["results", "books"])
    expect(verdictOf(await api(`GET /${route}?periodStart=${H12}`))).toBe("404 NOT-FOUND periodStart");
  await api("POST /demo/clock", operator, { to: "2026-03-02T10:30:00+01:00" });
  await closeDuePeriods();

  // The + of the offset is not escaped, so it arrives as a space.
  const seenBy = async (caller) => (await api(`GET /results?periodStart=${H12}`, caller)).body;
  expect(await seenBy(null)).toMatchObject({
    version: 1,
    assignedMWh: 45,
    uncoveredMWh: 0,
    marginalPrice: 60,
    blocks: [],
  });
  expect((await seenBy(alfa)).blocks).toEqual([
    { unit: "NORTE1", block: 1, admittedMWh: 30, limitedBy: "physical", assignedMWh: 30, outcome: "assigned" },
  ]);
  const [whole, anonymous] = await Promise.all(
    [operator, beta].map((caller) => api(`GET /books?periodStart=${H12}`, caller)),
  );
  expect(await seenBy(operator)).toMatchObject(clearBookJson(whole.body));
  expect(clearBookJson(anonymous.body)).toMatchObject({ assignedMWh: 45, marginalPrice: 60 });
  expect(JSON.stringify(anonymous.body)).not.toContain("NORTE1");
  expect(verdictOf(await api(`GET /results?periodStart=${H12}&version=2`))).toBe("404 NOT-FOUND version");
});

test("RESULT-1: the assignment and the programme that it binds", async () => {
  expect((await api("GET /assignments", beta)).body.assignments).toEqual([
    { unit: "SUR1", periodStart: H12_UTC, direction: "up", energyMWh: 15, price: 60 },
  ]);
  expect((await api("GET /programme", beta)).body.programme).toMatchObject([{ programmeMWh: 50, operatingMWh: 65 }]);
});

test("CLAIM-1, CLAIM-2: a claim with evidence is filed, added to and withdrawn", async () => {
  const evidence = (await api("POST /attachments?name=prueba.pdf", alfa, samplePdf("Prueba"))).body;
  const grounds = {
    periodStart: H12,
    unit: "NORTE1",
    block: 1,
    ground: "capacity",
    details: "Recorte",
    attachments: [evidence],
  };
  expect(verdictOf(await api("POST /claims", alfa, { ...grounds, unit: "SUR1", block: null }))).toBe(
    "404 NOT-FOUND unit",
  );
  const { claim } = (await api("POST /claims", alfa, grounds)).body;
  expect(claim).toMatchObject({ state: "filed", version: 1, outOfTime: false });
  await api(`POST /claims/${claim.id}/messages`, alfa, { text: "Más datos", attachments: null });
  expect((await api(`GET /claims/${claim.id}`, operator)).body.events).toMatchObject([
    { text: "Recorte", attachments: [evidence] },
    { text: "Más datos" },
  ]);
  expect((await api(`GET /attachments/${evidence.id}`, operator)).body).toMatch(/^%PDF/);
  await api(`POST /claims/${claim.id}/withdrawal`, alfa, {});
  expect((await api("GET /claims?state=closed", alfa)).body.claims).toMatchObject([{ state: "withdrawn" }]);
});

test("SETTLE-1: the statement pays the assignment at the marginal price", async () => {
  expect((await api("GET /statements/2026-03-02", alfa)).status).toBe(404);
  unwrap(await requestRuns(operator, { kind: "provisional", from: "2026-03-02" }));
  while (await runNextJob(settlementJob));
  expect((await api("GET /statements/2026-03-02", alfa)).body.lines).toMatchObject([
    { concept: "market", unit: "NORTE1", energyMWh: 30, price: 60, amount: 1800 },
  ]);
  expect((await api("GET /statements?month=2026-03&participant=BETA", operator)).body.total).toBe(900);
});

test("TIME-4: a missed period is 404 and says why", async () => {
  await setClock(at("2026-03-02T11:50:00+01:00"));
  await closeDuePeriods();
  for (const route of ["results", "books"])
    expect(verdictOf(await api(`GET /${route}?periodStart=${H13}`))).toBe("404 TIME-4 periodStart");
});

test("health answers as documented", async () => {
  const reply = await health(new Request("http://portal.example/api/v1/health"));
  expectDocumented("GET", "/health", reply.status, "application/json", await reply.json());
});

test("the tests above got a success from every endpoint", () => {
  expect(ENDPOINTS.map(({ method, path }) => `${method} ${path}`).filter((name) => !succeeded.has(name))).toEqual([]);
});
