import { sql } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { db } from "@/db/client";
import { notifications } from "@/db/schema/notifications";
import { settlementRequests } from "@/db/schema/settlement";
import { previewRerun } from "@/lib/claims/preview-rerun";
import { rerunPeriod } from "@/lib/claims/rerun-period";
import { setClock } from "@/lib/demo/set-clock";
import { serveNotice } from "@/lib/enablement/serve-notice";
import { download } from "@/lib/exports/download";
import { attempt, unwrap } from "@/lib/market/fault";
import { DAY_MS, HOUR_MS, MINUTE_MS, periodsOfDay } from "@/lib/market/periods";
import { totalCents } from "@/lib/market/settlement/summary";
import { assignExceptional } from "@/lib/operations/assign-exceptional";
import { loadPrices } from "@/lib/operations/load-prices";
import { setRequirements } from "@/lib/operations/set-requirements";
import { VISITOR } from "@/lib/verbs/actor";
import { runNextJob } from "@/lib/worker/queue";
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
import { addAdjustment } from "./add-adjustment";
import { enterUnitDay } from "./enter-unit-day";
import { explainLine } from "./explain-line";
import { loadReadings } from "./load-readings";
import { loadTertiary } from "./load-tertiary";
import { readLedger } from "./read-ledger";
import { readUnitDay } from "./read-readings";
import { readSettlementDay } from "./read-settlement-day";
import { readSettlementMonth } from "./read-settlement-month";
import { readDailyStatement, readMonthlyStatement } from "./read-statement";
import { requestRuns } from "./request-runs";
import { settlementJob } from "./settlement-job";
import { settlementTodos } from "./settlement-todos";
import { waivePenalty } from "./waive-penalty";
import { placeUnits, saveZoneOwners } from "./zones";

useDatabase("each");

// The second 02:00 of a 25-period day. NORTE1 is the rules' first example: programme 100, up 20 at 60 €, metered 112.
const DAY = "2026-10-25";
const PERIOD = at("2026-10-25T02:00:00+01:00");
const NEXT_DAY = at("2026-10-26T09:00:00+01:00");
let operator, alfa, beta, gamma;

beforeEach(async () => {
  operator = await startMarket("2026-10-24T23:50:00Z");
  [alfa, beta, gamma] = await Promise.all(["ALFA", "BETA", "GAMMA"].map(addCompany));
  await addUnit("NORTE1", "ALFA");
  await addUnit("SUR1", "BETA");
  await addUnit("CLIENTES", "GAMMA", { kind: "demand", capacity: null });
  await setProgramme(PERIOD, { NORTE1: 100, SUR1: 50, CLIENTES: -150 });
  await sendOffer(alfa.trader, "NORTE1", PERIOD, { up: [[20, 60]] });
  await sendOffer(beta.trader, "SUR1", PERIOD, { up: [[20, 70]] });
  await setRequirement(PERIOD, "up", 20);
  await clearPeriod(PERIOD);
});

async function meter(readings, periodStart = PERIOD) {
  const rows = Object.entries(readings).map(([unitCode, energy]) => ({
    unitCode,
    periodStart,
    energyThousandths: +energy * 1000,
  }));
  unwrap(await loadReadings(operator, { rows }));
}
const price = async (periodStart = PERIOD) =>
  unwrap(await loadPrices(operator, { rows: [{ periodStart, priceCents: 5000 }] }));

async function work() {
  while (await runNextJob(settlementJob));
}
async function run(kind, reason?) {
  unwrap(await requestRuns(operator, { kind, from: DAY, reason }));
  await work();
}
async function endDay(readings = {}) {
  await setClock(NEXT_DAY);
  await price();
  await meter({ NORTE1: 112, SUR1: 50, CLIENTES: -150, ...readings });
}
const statementOf = (company, number?) => readDailyStatement(company.trader, { day: DAY, number });
const euros = async (company, number?) =>
  Object.fromEntries(
    (await statementOf(company, number)).lines.map((line) => [line.working.concept, line.amountCents / 100]),
  );
const ledgerCents = async () =>
  (await readLedger(operator, DAY)).rows.reduce((total, row) => total + totalCents(row.summary), 0);
const rulesOf = (outcome) => (outcome.ok ? [] : outcome.faults.map((fault) => fault.rule));
async function toldTo(person) {
  const all = await db().select().from(notifications).orderBy(notifications.id);
  return all.filter((each) => each.userId === person.userId && each.topic === "settlement").map((each) => each.text.en);
}

test("SETTLE-7 a provisional run, a final one and a correction are numbered, kept, and told", async () => {
  await run("provisional");
  await endDay();
  await run("final");
  expect(await euros(alfa)).toEqual({ market: 1200, "non-compliance": -96, imbalance: -480 });
  expect(await euros(gamma)).toEqual({ remainder: -624 });
  expect(await ledgerCents()).toBe(0);

  await meter({ NORTE1: 115 });
  expect((await readSettlementDay(operator, DAY)).changes).toHaveLength(1);
  await run("correction", "Late reading");
  const { run: inForce, differences } = await statementOf(alfa);
  expect(inForce).toMatchObject({ number: 3, kind: "correction", claimsCloseAt: inForce.publishedAt + 5 * DAY_MS });
  expect(differences.map((each) => [each.line.working.concept, each.beforeCents, each.afterCents])).toEqual([
    ["non-compliance", -9600, -6000],
    ["imbalance", -48_000, -30_000],
  ]);
  expect(await euros(alfa, 1)).toEqual({ market: 1200 });
  expect((await readSettlementDay(operator, DAY)).changes).toEqual([]);
  expect(totalCents((await readMonthlyStatement(alfa.owner, { month: "2026-10" })).summary)).toBe(84_000);
  expect((await toldTo(alfa.trader)).at(-1)).toMatch(/from 624\.00.€ to 840\.00.€/);
  expect(await toldTo(beta.trader)).toEqual([]);
  for (const table of ["settlement_runs", "statements", "statement_lines"]) {
    await expect(db().$client.unsafe(`delete from ${table}`)).rejects.toThrow("append-only");
  }
});

test("SETTLE-7 a day takes only the runs that suit it, and a range skips the rest", async () => {
  const request = (kind, more = {}) => requestRuns(operator, { kind, from: DAY, ...more });
  expect(rulesOf(await request("final"))).toEqual(["SETTLE-7"]);
  expect(rulesOf(await request("correction", { reason: "Too soon" }))).toEqual(["SETTLE-7"]);
  await endDay();
  expect(unwrap(await request("final", { to: "2026-10-28" }))).toEqual({ days: [DAY] });
  expect(rulesOf(await request("final"))).toEqual(["SETTLE-7"]);
  await work();
  expect(rulesOf(await request("provisional"))).toEqual(["SETTLE-7"]);
  expect(await request("correction")).toMatchObject({ ok: false, faults: [{ path: ["reason"] }] });
});

test("SETTLE-7 a run stops on all that is missing and publishes nothing; a missing reading is only flagged", async () => {
  await setClock(NEXT_DAY);
  unwrap(await placeUnits(operator, { rows: [{ code: "SUR1", zone: "ZSUR", subjectCode: null }] }));
  await run("final");
  const { runs, requests } = await readSettlementDay(operator, DAY);
  expect(runs).toEqual([]);
  expect(requests[0].stoppedBy.map((fault) => fault.message.en)).toEqual([
    "The day-ahead price is missing for H4.",
    "Zone ZSUR has no owner to settle with.",
    expect.stringContaining("No readings are loaded"),
  ]);
  expect(await toldTo(operator)).toEqual([expect.stringContaining("has stopped")]);

  await price();
  await meter({ NORTE1: 120 });
  unwrap(await saveZoneOwners(operator, { rows: [{ zone: "ZSUR", participantCode: "BETA" }] }));
  expect(await readSettlementMonth(operator, "2026-10", DAY)).toMatchObject([
    { readings: 1, programmedUnread: 2, pricesMissing: 24 },
  ]);
  await run("final");
  expect((await readSettlementDay(operator, DAY)).requests).toEqual([]);
  expect(await euros(beta)).toEqual({ imbalance: -50 * 60 });
  expect((await statementOf(beta)).summary.estimatedLines).toBe(1);
});

test("RESULT-2 a zone's lines go to its owner and name no rival's unit; a subject gets its unit's", async () => {
  const rows = [
    { code: "NORTE1", zone: "Z", subjectCode: "GAMMA" },
    { code: "SUR1", zone: "Z", subjectCode: null },
  ];
  unwrap(await placeUnits(operator, { rows }));
  unwrap(await saveZoneOwners(operator, { rows: [{ zone: "Z", participantCode: "BETA" }] }));
  await endDay({ SUR1: 53 });
  await run("final");
  expect(await euros(beta)).toEqual({ "non-compliance": -60, imbalance: -300 });
  expect(await euros(gamma)).toEqual({ market: 1200, remainder: -840 });
  expect(await statementOf(alfa)).toMatchObject({ lines: [], zonesOfOthers: ["Z"] });
  const csv = Buffer.from((await download(beta.trader, "statement.csv", { day: DAY }, "en")).content).toString();
  expect(csv).toContain("zone:Z");
  expect(csv + JSON.stringify(await statementOf(beta))).not.toContain("NORTE1");
});

test("a statement is its participant's and the operator's alone, and only the operator settles", async () => {
  await run("provisional");
  const read = (actor) => attempt(() => readDailyStatement(actor, { day: DAY, participantCode: "ALFA" }));
  expect((await Promise.all([alfa.owner, operator, beta.owner, VISITOR].map(read))).map(rulesOf)).toEqual([
    [],
    [],
    ["NOT-FOUND"],
    ["SIGN-IN"],
  ]);
  const refusals = [
    attempt(() => download(beta.owner, "statement-month-lines.csv", { month: "2026-10", participant: "ALFA" }, "en")),
    attempt(() => readLedger(alfa.owner, DAY)),
    attempt(() => readSettlementDay(alfa.owner, DAY)),
    attempt(() => readUnitDay(alfa.owner, "SUR1", DAY)),
    requestRuns(alfa.owner, { kind: "provisional", from: DAY }),
  ];
  expect((await Promise.all(refusals)).flatMap(rulesOf)).toEqual(["NOT-FOUND", "ACCESS", "ACCESS", "ACCESS", "ACCESS"]);
});

test("CLAIM-3 an adjustment waits for the final run, or corrects it, and the period still adds up to zero", async () => {
  const adjust = async (amountCents) =>
    unwrap(
      await addAdjustment(operator, { participantCode: "BETA", periodStart: PERIOD, amountCents, reason: "Upheld" }),
    );
  const pending = async () => (await readMonthlyStatement(beta.owner, { month: "2026-10" })).pendingAdjustments;
  await adjust(10_000);
  await run("provisional");
  expect(await pending()).toHaveLength(1);
  await endDay();
  await run("final");
  await adjust(2500);
  await adjust(-1000);
  await work();
  const { run: inForce, summary } = await statementOf(beta);
  expect([inForce.number, summary.cents.adjustment, await pending()]).toEqual([3, 11_500, []]);
  expect(await euros(gamma)).toEqual({ remainder: -624 - 115 });
  expect(await ledgerCents()).toBe(0);
});

test("CLAIM-3 an adjustment does not carry a change of subject into a correction by itself", async () => {
  await endDay();
  await run("final");
  unwrap(await placeUnits(operator, { rows: [{ code: "NORTE1", zone: null, subjectCode: "BETA" }] }));
  unwrap(
    await addAdjustment(operator, {
      participantCode: "GAMMA",
      periodStart: PERIOD,
      amountCents: 100,
      reason: "Upheld",
    }),
  );
  await work();
  expect((await statementOf(alfa)).run.number).toBe(1);
  const { changes } = await readSettlementDay(operator, DAY);
  expect(changes.map((change) => change.en)).toEqual([
    expect.stringMatching(/^Adjustment/),
    expect.stringMatching(/NORTE1/),
  ]);
});

test("a reading far above its unit's power is pointed out", async () => {
  await endDay({ NORTE1: 112_345 });
  expect([...(await readSettlementDay(operator, DAY)).missing.implausible]).toEqual(["NORTE1"]);
});

test("CLAIM-3 a statement uses version 2, marks what came at short notice, and its penalty can be waived", async () => {
  await setClock(PERIOD - 20 * MINUTE_MS);
  const rows = [{ periodStart: PERIOD, direction: "up", energyTenths: 300, reason: "Mistyped" }];
  unwrap(await setRequirements(operator, { rows, forRerun: true }));
  const { fingerprint } = await previewRerun(operator, PERIOD);
  unwrap(await rerunPeriod(operator, { periodStart: PERIOD, fingerprint, reason: "Wrong requirement" }));
  await endDay({ NORTE1: 120, SUR1: 54 });
  await run("final");
  expect(await euros(beta)).toEqual({ market: 700, "non-compliance": -6 * 14, imbalance: -6 * 70 });
  expect((await statementOf(alfa)).lines[0]).toMatchObject({ amountCents: 140_000, working: { shortNoticeTenths: 0 } });
  expect((await readSettlementDay(operator, DAY)).shortNotice).toMatchObject([
    { unitCode: "SUR1", energyTenths: 100, penaltyCents: -8400 },
  ]);

  const waive = (unitCode) => waivePenalty(operator, { unitCode, periodStart: PERIOD, reason: "Re-run" });
  expect(rulesOf(await waive("NORTE1"))).toEqual(["CLAIM-3"]);
  unwrap(await waive("SUR1"));
  await work();
  expect(await euros(beta)).toEqual({ market: 700, "non-compliance": 0, imbalance: -6 * 70 });
  expect(await ledgerCents()).toBe(0);
});

test("SETTLE-2 and 3 exceptional energy is valued by direction, and each line explains itself", async () => {
  const call = {
    unitCode: "SUR1",
    periodStart: PERIOD,
    cause: "urgency",
    details: "Storm",
    tertiaryInsufficient: true,
  };
  unwrap(await assignExceptional(operator, { ...call, direction: "up", energyTenths: 100 }));
  unwrap(await assignExceptional(operator, { ...call, direction: "down", energyTenths: 40 }));
  unwrap(
    await loadTertiary(operator, {
      rows: [{ unitCode: "SUR1", periodStart: PERIOD, energyTenths: -10, priceCents: -500 }],
    }),
  );
  await price();
  await run("provisional");
  const formulas = (await statementOf(beta)).lines.map((line) =>
    explainLine(line).formula.en.replaceAll("\u00a0", " "),
  );
  expect(formulas).toEqual([
    "10.000 MWh × 69.00 €/MWh = 690.00 €",
    "-4.000 MWh × 42.50 €/MWh = -170.00 €",
    "-1.000 MWh × (-5.00 €/MWh) = 5.00 €",
  ]);
});

test("a run cut off midway leaves nothing, and one repeated after it was published adds nothing", async () => {
  await endDay();
  unwrap(await requestRuns(operator, { kind: "final", from: DAY }));
  const [request] = await db().select().from(settlementRequests);
  await db().$client.begin(async (tx) => {
    // The run waits here for its statements, with all its lines written, and its connection is then ended.
    await tx`lock table statements`;
    const cutOff = settlementJob.run({ requestId: request.id }).then(
      () => "published",
      () => "cut off",
    );
    const end = sql`select pg_terminate_backend(pid) from pg_locks where not granted and relation = 'statements'::regclass
      and database = (select oid from pg_database where datname = current_database())`;
    await expect.poll(async () => (await db().execute(end)).length, { timeout: 20_000 }).toBe(1);
    expect(await cutOff).toBe("cut off");
  });
  expect(await statementOf(alfa)).toBeNull();

  await work();
  await db().insert(settlementRequests).values(request);
  await settlementJob.run({ requestId: request.id });
  expect(await readSettlementDay(operator, DAY)).toMatchObject({ runs: [{ number: 1 }], requests: [] });
  expect(await toldTo(alfa.trader)).toHaveLength(1);
});

test("ENABLE-5 a third breach is a task for the operator, until a notice is served", async () => {
  const repeated = async () =>
    (await settlementTodos.list(operator, NEXT_DAY)).filter((todo) => todo.href.includes("notices"));
  const [second, third] = periodsOfDay(DAY).slice(-2);
  for (const periodStart of [second, third]) {
    await setProgramme(periodStart, { NORTE1: 100 });
    await price(periodStart);
    unwrap(
      await loadTertiary(operator, {
        rows: [{ unitCode: "NORTE1", periodStart, energyTenths: 100, priceCents: 6000 }],
      }),
    );
  }
  await meter({ NORTE1: 100 }, second);
  await meter({ NORTE1: 109 }, third);
  await endDay();
  await run("final");
  expect(await repeated()).toEqual([]);

  await meter({ NORTE1: 108 }, third);
  await run("correction", "Late reading");
  expect(await repeated()).toMatchObject([{ href: expect.stringContaining("unit=NORTE1&ground=repeated-breach") }]);
  const notice = {
    unitCode: "NORTE1",
    ground: "repeated-breach",
    details: "Three periods",
    deadline: NEXT_DAY + 240 * HOUR_MS,
  };
  unwrap(await serveNotice(operator, notice));
  expect(await repeated()).toEqual([]);
});

test("NUM-1 figures typed by hand are stored, an empty cell removes one, and a fault names its cell", async () => {
  const empty = { energyThousandths: null, energyTenths: null, priceCents: null };
  const enter = (unitCode, cells) =>
    enterUnitDay(operator, {
      unitCode,
      rows: [
        { ...empty, periodStart: PERIOD - HOUR_MS },
        { ...empty, periodStart: PERIOD, ...cells },
      ],
    });
  const stored = async () => (await readUnitDay(operator, "SUR1", DAY))[3];
  unwrap(await enter("SUR1", { energyThousandths: 0, energyTenths: 15, priceCents: 0 }));
  expect(await stored()).toMatchObject({
    meteredThousandths: 0,
    tertiaryTenths: 15,
    tertiaryPriceCents: 0,
    netTenths: 15,
  });
  // A form opened before they were stored still shows empty cells, and removes nothing.
  unwrap(await enter("SUR1", { was: empty }));
  expect(await stored()).toMatchObject({ meteredThousandths: 0, tertiaryTenths: 15 });
  unwrap(await enter("SUR1", {}));
  expect(await stored()).toMatchObject({ meteredThousandths: null, tertiaryTenths: null });
  expect(await enter("SUR1", { energyTenths: 15 })).toMatchObject({
    faults: [{ rule: "SETTLE-3", path: ["rows", 1, "priceCents"] }],
  });
  expect(await enter("CLIENTES", { energyThousandths: 1 })).toMatchObject({
    faults: [{ path: ["rows", 1, "energyThousandths"] }],
  });
});
