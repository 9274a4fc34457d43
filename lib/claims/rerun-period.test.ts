import { sql } from "drizzle-orm";
import { beforeAll, expect, test, vi } from "vitest";
import { db } from "@/db/client";
import { setClock } from "@/lib/demo/set-clock";
import { attempt, unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, spanOfPeriod } from "@/lib/market/periods";
import { cancelSecurityLimit } from "@/lib/operations/cancel-security-limit";
import { operatingProgramme } from "@/lib/operations/operating-programme";
import { setRequirements } from "@/lib/operations/set-requirements";
import { lockPeriods } from "@/lib/results/locks";
import { readResult } from "@/lib/results/read-result";
import { replayResults } from "@/lib/results/replay-results";
import { VISITOR } from "@/lib/verbs/actor";
import { readProof } from "@/lib/verification/read-proof";
import { readVersions } from "@/lib/verification/read-versions";
import { useDatabase } from "@/test/database";
import { rulesOf, startDisputedMarket, toldSince } from "@/test/disputed-market";
import { setProgramme } from "@/test/market";
import { fileClaim } from "./file-claim";
import { previewRerun } from "./preview-rerun";
import { readClaim } from "./read-claims";
import { rerunPeriod } from "./rerun-period";
import { adjustClaim, upholdClaim } from "./uphold-claim";

useDatabase();

let operator, alfa, beta, gamma, delta, next;
beforeAll(async () => {
  ({ operator, alfa, beta, gamma, delta, next } = await startDisputedMarket());
});

async function corrected() {
  const { period, limitId } = await next();
  unwrap(await cancelSecurityLimit(operator, { id: limitId }));
  return period;
}

const previewed = async (periodStart) => ({
  periodStart,
  reason: "The limit on NORTE1 was wrong.",
  fingerprint: (await previewRerun(operator, periodStart)).fingerprint,
});
const p48 = async (period) =>
  Object.fromEntries(
    (await operatingProgramme(operator, spanOfPeriod(period))).map((row) => [row.unitCode, row.operatingTenths / 10]),
  );
const versionOf = async (period) => (await readResult(operator, period)).version;
const correctRequirement = async (periodStart, direction, energyTenths) =>
  unwrap(
    await setRequirements(operator, {
      forRerun: true,
      rows: [{ periodStart, direction, energyTenths, reason: "Mistyped" }],
    }),
  );

test("CLAIM-3: a re-run publishes version 2, keeps version 1 and moves the programme by the difference", async () => {
  const period = await corrected();
  const first = await readResult(operator, period);
  const { after, differences } = await previewRerun(operator, period);
  expect(after).toMatchObject({ version: 2, marginalPriceCents: 6000, assignedTenths: 600 });
  expect(
    differences.map((each) => [
      each.unitCode,
      each.effect,
      each.movedTenths,
      each.before.amountCents,
      each.after.amountCents,
    ]),
  ).toEqual([
    ["ESTE1", "repriced", 0, 70_000, 60_000],
    ["NORTE1", "gains", 300, 70_000, 240_000],
    ["SUR1", "loses", -300, 280_000, 60_000],
  ]);
  expect(await p48(period)).toEqual({ ESTE1: 60, NORTE1: 110, OESTE1: 30, SUR1: 120 });

  expect(unwrap(await rerunPeriod(operator, await previewed(period)))).toMatchObject(after);
  expect(await p48(period)).toEqual({ ESTE1: 60, NORTE1: 140, OESTE1: 30, SUR1: 90 });
  expect(await readResult(operator, period, 1)).toEqual({ ...first, latestVersion: 2 });
  expect((await replayResults()).differing).toEqual([]);
});

test("CLAIM-3: winner, loser and the repriced are each told of their own difference, and nobody else is", async () => {
  const period = await corrected();
  await setClock(period - 20 * MINUTE_MS);
  const { publishedAt } = unwrap(await rerunPeriod(operator, await previewed(period)));
  const told = async ({ trader }) =>
    (await toldSince(trader, publishedAt)).map((text) => text.replace(/^Version 2 of .*?\)\. /, ""));
  const price = "Marginal price: 60.00 €/MWh (was 70.00 €/MWh).";
  expect(await told(alfa)).toEqual([`${price}\nNORTE1: 40.0 MWh up (was 10.0 MWh up), new programme 140.0 MWh.`]);
  expect(await told(beta)).toEqual([`${price}\nSUR1: 10.0 MWh up (was 40.0 MWh up), new programme 90.0 MWh.`]);
  expect(await told(gamma)).toEqual([`${price}\nESTE1 keeps 10.0 MWh up, at the new price.`]);
  expect(await told(delta)).toEqual([]);
});

test("RESULT-2: versions and proofs name only the viewer's own units", async () => {
  const period = await corrected();
  unwrap(await rerunPeriod(operator, await previewed(period)));
  const seenBy = async (actor) =>
    JSON.stringify([
      await readVersions(actor, period),
      unwrap(await readProof(actor, { periodStart: period, version: 1 })),
    ]);
  expect(await seenBy(beta.trader)).not.toMatch(/NORTE1|ESTE1|ALFA|GAMMA|DELTA/);
  expect(await seenBy(VISITOR)).not.toMatch(/NORTE1|ESTE1|SUR1|ALFA|BETA|GAMMA|DELTA/);
  expect(
    (await readVersions(beta.trader, period)).map(({ differences }) => differences.map((each) => each.movedTenths)),
  ).toEqual([[], [-300]]);
  expect(unwrap(await readProof(beta.trader, { periodStart: period, version: 1 }))).toMatchObject({
    published: { marginalPriceCents: 7000, assignments: [100, 100, 200, 200, 0] },
    own: [
      { index: 2, unitCode: "SUR1", block: 1 },
      { index: 3, unitCode: "SUR1", block: 2 },
    ],
  });
  expect(rulesOf(await readProof(beta.trader, { periodStart: period + HOUR_MS, version: 1 }))).toEqual(["NOT-FOUND"]);
  expect(rulesOf(await attempt(() => previewRerun(beta.trader, period)))).toEqual(["ACCESS"]);
  expect(rulesOf(await rerunPeriod(beta.trader, await previewed(period)))).toEqual(["ACCESS"]);
});

test("LIMIT-8: a second re-run counts nothing twice, and one that is not called gives every programme back", async () => {
  const period = await corrected();
  unwrap(await rerunPeriod(operator, await previewed(period)));
  await correctRequirement(period, "up", 300);
  unwrap(await rerunPeriod(operator, await previewed(period)));
  expect(await p48(period)).toEqual({ ESTE1: 60, NORTE1: 120, OESTE1: 30, SUR1: 80 });
  await correctRequirement(period, "up", 0);
  const last = unwrap(await rerunPeriod(operator, await previewed(period)));
  expect(last).toMatchObject({ version: 4, status: "not-called", marginalPriceCents: null });
  expect(await p48(period)).toEqual({ ESTE1: 50, NORTE1: 100, OESTE1: 30, SUR1: 80 });
  expect((await toldSince(alfa.trader, last.publishedAt)).at(-1)).toContain(
    "NORTE1: no assignment (was 20.0 MWh up), new programme 100.0 MWh.",
  );
});

test("CLAIM-3: nothing is published on unchanged data, or on data other than those previewed", async () => {
  const { period, limitId } = await next();
  expect(rulesOf(await rerunPeriod(operator, await previewed(period)))).toEqual(["CLAIM-3"]);
  unwrap(await cancelSecurityLimit(operator, { id: limitId }));
  const seen = await previewed(period);
  await setProgramme(period, { NORTE1: 180 });
  expect(rulesOf(await rerunPeriod(operator, seen))).toEqual(["CONFLICT"]);
  expect(rulesOf(await rerunPeriod(operator, { ...seen, periodStart: period + HOUR_MS }))).toEqual(["CLAIM-3"]);
  expect(await versionOf(period)).toBe(1);
});

test("CLAIM-3: two operators publishing one preview at once give one version", async () => {
  const period = await corrected();
  const seen = await previewed(period);
  const outcomes = await Promise.all([rerunPeriod(operator, seen), rerunPeriod(operator, seen)]);
  expect(outcomes.flatMap(rulesOf)).toEqual(["CONFLICT"]);
  expect(await versionOf(period)).toBe(2);
});

test("CLAIM-3: a re-run that is still waiting for the period's lock at the last-run time is refused", async () => {
  const period = await corrected();
  const seen = await previewed(period);
  let waiting;
  await db().transaction(async (tx) => {
    await lockPeriods(tx, [period]);
    waiting = rerunPeriod(operator, seen);
    const blocked = sql`select 1 from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
    await vi.waitUntil(async () => (await tx.execute(blocked)).length > 0, { timeout: 20_000 });
    await setClock(period - 15 * MINUTE_MS, tx);
  });
  expect(rulesOf(await waiting)).toEqual(["CLAIM-3"]);
  expect(await versionOf(period)).toBe(1);
});

test("CLAIM-3: after the last-run time the claim stays open, and ends in adjustments", async () => {
  const period = await corrected();
  const { id: claimId } = unwrap(
    await fileClaim(alfa.trader, { periodStart: period, ground: "security", details: "Wrong." }),
  );
  const { fingerprint, reason } = await previewed(period);
  await setClock(period - 15 * MINUTE_MS);
  expect(rulesOf(await upholdClaim(operator, { claimId, reason, fingerprint, amountCents: 1 }))).toEqual(["CLAIM-3"]);
  expect(await readClaim(operator, claimId)).toMatchObject({ state: "filed", adjustments: [] });

  unwrap(await upholdClaim(operator, { claimId, reason, amountCents: 30_000 }));
  unwrap(await adjustClaim(operator, { claimId, reason, amountCents: -2550 }));
  expect(await readClaim(alfa.trader, claimId)).toMatchObject({
    state: "upheld",
    rerunVersion: null,
    adjustments: [30_000, -2550].map((amountCents) => ({ participantCode: "ALFA", periodStart: period, amountCents })),
  });
  expect(await versionOf(period)).toBe(1);
});
