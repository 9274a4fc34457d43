import { beforeAll, expect, test } from "vitest";
import { readAttachment } from "@/lib/attachments/read-attachment";
import { uploadAttachment } from "@/lib/attachments/upload-attachment";
import { samplePdf } from "@/lib/demo/sample-pdf";
import { setClock } from "@/lib/demo/set-clock";
import { attempt, unwrap } from "@/lib/market/fault";
import { isOutOfTime } from "@/lib/market/claims";
import { DAY_MS, HOUR_MS, MINUTE_MS, dayOf } from "@/lib/market/periods";
import { lineKey } from "@/lib/market/settlement/lines";
import { marketNow } from "@/lib/runtime/clock";
import { readDailyStatement } from "@/lib/settlement/read-statement";
import { requestRuns } from "@/lib/settlement/request-runs";
import { settlementJob } from "@/lib/settlement/settlement-job";
import { VISITOR } from "@/lib/verbs/actor";
import { runNextJob } from "@/lib/worker/queue";
import { useDatabase } from "@/test/database";
import { rulesOf, startDisputedMarket, toldSince } from "@/test/disputed-market";
import { draftClaim } from "./claim-target";
import { claimTodos } from "./claim-todos";
import { fileClaim, openAnomaly } from "./file-claim";
import { handleClaim, reviewClaim, withdrawClaim, writeToClaim } from "./handle-claim";
import { claimQueue, listClaims, readClaim } from "./read-claims";
import { readEvidence } from "./read-evidence";
import { adjustClaim, upholdClaim } from "./uphold-claim";

useDatabase();

let operator, alfa, beta, next;
beforeAll(async () => {
  ({ operator, alfa, beta, next } = await startDisputedMarket());
});

const grounds = { ground: "security", details: "The limit had been lifted." };
const claimOn = async (periodStart, actor = alfa.trader) => unwrap(await fileClaim(actor, { periodStart, ...grounds }));
const upload = async (actor) => unwrap(await uploadAttachment(actor, { name: "proof.pdf", content: samplePdf("x") }));
const todosOn = async (actor, claim) =>
  (await claimTodos.list(actor, await marketNow())).filter((todo) => todo.href === `/claims/${claim.id}`);

test("CLAIM-1: a claim on a cut block comes filled in, keeps its evidence and reaches the operator", async () => {
  const { period, publishedAt } = await next();
  const target = { periodStart: period, unitCode: "NORTE1", block: 1 };
  const draft = await draftClaim(alfa.trader, target);
  expect(draft).toMatchObject({
    ground: "security",
    windowEndsAt: publishedAt + 30 * MINUTE_MS,
    lastRunAt: period - 15 * MINUTE_MS,
  });
  expect(draft.details.en).toMatch(/^NORTE1, block 1\. Cut from 40\.0\sMWh to 10\.0\sMWh by a security limit/);

  const file = await upload(alfa.trader);
  const claim = unwrap(await fileClaim(alfa.trader, { ...target, ...grounds, attachments: [file] }));
  expect(claim).toMatchObject({ ...target, state: "filed", participantCode: "ALFA", resultVersion: 1 });
  expect(isOutOfTime(claim)).toBe(false);
  expect((await readClaim(alfa.owner, claim.id)).events).toMatchObject([
    { text: grounds.details, attachments: [file] },
  ]);
  expect(await toldSince(operator, publishedAt)).toEqual([
    expect.stringMatching(/ALFA: Wrong security limit\. It can be run again until 10:45\.$/),
  ]);
  expect(await todosOn(operator, claim)).toMatchObject([{ urgency: "now", dueAt: period - 15 * MINUTE_MS }]);
  expect((await readEvidence(operator, claim)).shown).toMatchObject({
    part: { entry: { securityMaxTenths: 1100 } },
    offer: { version: 1 },
  });
});

test("CLAIM-1: nothing unpublished, and nothing of a rival's, can be claimed", async () => {
  const { period } = await next();
  const refusal = async (input, actor = alfa.trader) =>
    rulesOf(await fileClaim(actor, { periodStart: period, ...grounds, ...input }));
  expect(await refusal({ periodStart: period + HOUR_MS })).toEqual(["CLAIM-1"]);
  expect(await refusal({ version: 2 })).toEqual(["CLAIM-1"]);
  expect(await refusal({ runId: 999 })).toEqual(["CLAIM-1"]);
  expect(await refusal({ unitCode: "NORTE1", block: 2 })).toEqual(["CLAIM-1"]);
  expect(await refusal({ unitCode: "SUR1" })).toEqual(["NOT-FOUND"]);
  expect(await refusal({ attachments: [await upload(beta.trader)] })).toEqual(["NOT-FOUND"]);
  expect(await refusal({ details: " " })).toEqual(["INPUT"]);
  expect(await refusal({}, VISITOR)).toEqual(["SIGN-IN"]);
  // The refusal does not tell how many blocks a rival offered.
  const guess = (block) => fileClaim(alfa.trader, { periodStart: period, ...grounds, unitCode: "SUR1", block });
  expect(rulesOf(await guess(2))).toEqual(rulesOf(await guess(3)));
  expect(await listClaims(operator, { periodStart: period })).toEqual([]);
});

test("CLAIM-1: a late claim is taken, and goes no further until the operator admits it", async () => {
  const { period, publishedAt } = await next();
  await setClock(publishedAt + 30 * MINUTE_MS);
  const claim = await claimOn(period);
  const step = { claimId: claim.id, reason: "Their line was down." };
  expect(isOutOfTime(claim)).toBe(true);
  expect(rulesOf(await upholdClaim(operator, step))).toEqual(["CLAIM-1"]);
  expect(unwrap(await handleClaim(operator, { ...step, step: "admit" })).state).toBe("under-review");
  expect(unwrap(await upholdClaim(operator, step)).state).toBe("upheld");
});

test("CLAIM-1: a statement line is claimed within five days of its run, and only by its holder", async () => {
  const { period } = await next();
  unwrap(await requestRuns(operator, { kind: "provisional", from: dayOf(period) }));
  while (await runNextJob(settlementJob));
  const { run, lines } = await readDailyStatement(alfa.trader, { day: dayOf(period) });
  const line = { periodStart: period, runId: run.id, concept: "market", unitCode: "NORTE1" };
  expect((await draftClaim(alfa.trader, line)).details.en).toMatch(/Market, NORTE1: 700\.00\s€/);
  const claim = unwrap(await fileClaim(alfa.trader, { ...line, ...grounds }));
  expect(claim).toMatchObject({ ...line, kind: "statement", windowEndsAt: run.publishedAt + 5 * DAY_MS });
  const named = { ...line, unitCode: null, lineKey: lineKey(lines.find((each) => each.periodStart === period)) };
  expect(unwrap(await fileClaim(alfa.trader, { ...named, ...grounds }))).toMatchObject(named);
  expect(rulesOf(await fileClaim(alfa.trader, { ...named, lineKey: "another", ...grounds }))).toEqual(["CLAIM-1"]);
  expect(rulesOf(await fileClaim(beta.trader, { ...line, ...grounds }))).toEqual(["CLAIM-1"]);
  expect(rulesOf(await fileClaim(alfa.trader, { ...line, ...grounds, periodStart: period - DAY_MS }))).toEqual([
    "CLAIM-1",
  ]);
});

test("CLAIM-2: the turn passes between the two sides, each is told, and a decision needs a reason and is final", async () => {
  const { period } = await next();
  await setClock(period - 10 * MINUTE_MS);
  const claim = await claimOn(period);
  const claimId = claim.id;
  const turn = async () => [(await todosOn(operator, claim)).length, (await todosOn(alfa.trader, claim)).length];
  unwrap(await reviewClaim(operator, { claimId }));
  expect(await turn()).toEqual([1, 0]);
  unwrap(await handleClaim(operator, { claimId, step: "ask", reason: "Who lifted it?" }));
  expect(unwrap(await writeToClaim(operator, { claimId, text: "And when?" })).state).toBe("awaiting-information");
  expect(await turn()).toEqual([0, 1]);
  expect(unwrap(await writeToClaim(alfa.owner, { claimId, text: "Your desk, at nine." })).state).toBe("under-review");

  expect(rulesOf(await handleClaim(operator, { claimId, step: "reject", reason: "" }))).toEqual(["INPUT"]);
  expect(rulesOf(await upholdClaim(alfa.owner, { claimId, reason: "Ours." }))).toEqual(["ACCESS"]);
  unwrap(await handleClaim(operator, { claimId, step: "reject", reason: "It still stood." }));
  expect(await turn()).toEqual([0, 0]);
  for (const late of [
    () => upholdClaim(operator, { claimId, reason: "On second thoughts." }),
    () => adjustClaim(operator, { claimId, reason: "Anyway.", amountCents: 100 }),
    () => withdrawClaim(alfa.trader, { claimId }),
    () => writeToClaim(alfa.trader, { claimId, text: "But." }),
  ])
    expect(rulesOf(await late())).toEqual(["CLAIM-2"]);

  const { events } = await readClaim(alfa.trader, claimId);
  expect(events.map((event) => event.kind)).toEqual(["file", "review", "ask", "message", "answer", "reject"]);
  expect((await toldSince(alfa.trader, claim.filedAt)).map((text) => text.split("): ")[1])).toEqual([
    "under review.",
    "the operator asks for more information.",
    "new message.",
    "rejected.",
  ]);
});

test("CLAIM-2: of a withdrawal and a decision at once, exactly one is taken", async () => {
  const claimId = (await claimOn((await next()).period)).id;
  const outcomes = await Promise.all([
    withdrawClaim(alfa.trader, { claimId }),
    upholdClaim(operator, { claimId, reason: "Right." }),
  ]);
  expect(outcomes.flatMap(rulesOf)).toEqual(["CLAIM-2"]);
  expect((await readClaim(operator, claimId)).events).toHaveLength(2);
});

test("CLAIM-2: a participant reaches neither a rival's claim nor an anomaly, only its own adjustment", async () => {
  const { period } = await next();
  const file = await upload(operator);
  const rival = await claimOn(period, beta.trader);
  const anomaly = unwrap(
    await openAnomaly(operator, { periodStart: period, unitCode: "NORTE1", ...grounds, attachments: [file] }),
  );
  expect(anomaly).toMatchObject({ kind: "anomaly", participantCode: null, state: "under-review" });
  for (const { id: claimId } of [rival, anomaly]) {
    expect(rulesOf(await attempt(() => readClaim(alfa.owner, claimId)))).toEqual(["NOT-FOUND"]);
    expect(rulesOf(await writeToClaim(alfa.owner, { claimId, text: "Hello" }))).toEqual(["NOT-FOUND"]);
    expect(rulesOf(await withdrawClaim(alfa.owner, { claimId }))).toEqual(["NOT-FOUND"]);
  }
  expect(rulesOf(await attempt(() => readAttachment(alfa.owner, file.id)))).toEqual(["NOT-FOUND"]);
  expect(await listClaims(alfa.owner, { periodStart: period })).toEqual([]);
  expect((await readEvidence(beta.trader, rival, "NORTE1")).shown.unit.code).toBe("SUR1");

  const decision = { claimId: anomaly.id, reason: "Our mistake.", amountCents: 30_000 };
  expect(rulesOf(await upholdClaim(operator, decision))).toEqual(["CLAIM-3"]);
  expect(rulesOf(await upholdClaim(operator, { ...decision, claimId: rival.id, participantCode: "ALFA" }))).toEqual([
    "CLAIM-3",
  ]);
  unwrap(await upholdClaim(operator, { ...decision, participantCode: "ALFA" }));
  expect(await toldSince(alfa.owner, anomaly.filedAt)).toEqual([expect.stringMatching(/^Adjustment of 300\.00 €/)]);
});

test("CLAIM-3: the queue puts first what can still be run again, then the longest waiting", async () => {
  const older = await claimOn((await next()).period);
  const { period } = await next();
  const [urgent, onOlder] = [await claimOn(period), await claimOn(older.periodStart)];
  const queue = (await claimQueue(operator)).map((claim) => claim.id);
  expect([queue[0], ...queue.slice(-2)]).toEqual([urgent.id, older.id, onOlder.id]);
});
