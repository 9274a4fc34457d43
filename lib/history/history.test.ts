import { expect, test } from "vitest";
import { setClock } from "@/lib/demo/set-clock";
import { download } from "@/lib/exports/download";
import { VISITOR } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { startDisputedMarket } from "@/test/disputed-market";
import { at } from "@/test/market";
import { rangeIn } from "./range";
import { readHistory, readUnitTotals } from "./read-history";
import { totalsOf } from "./totals";

useDatabase();

test("a range defaults to a week, is put in order, and holds a year at most", () => {
  const today = "2026-03-30";
  expect(rangeIn({ from: "nonsense" }, today)).toEqual({ from: "2026-03-24", to: today, shortened: false });
  expect(rangeIn({ from: "2026-02-10", to: "2026-02-01" }, today)).toMatchObject({
    from: "2026-02-01",
    to: "2026-02-10",
  });
  expect(rangeIn({ from: "2020-01-01" }, today)).toEqual({ from: "2025-03-30", to: today, shortened: true });
});

test("a mean price is weighted by energy within one direction, and is missing with none", () => {
  const results = [
    { direction: "up", requirementTenths: 100, assignedTenths: 100, marginalPriceCents: 5000 },
    { direction: "up", requirementTenths: 400, assignedTenths: 300, marginalPriceCents: -1000 },
    { direction: "down", requirementTenths: 70, assignedTenths: 0, marginalPriceCents: null },
  ];
  expect(totalsOf(results, "up")).toEqual({
    periods: 2,
    requirementTenths: 500,
    assignedTenths: 400,
    meanPriceCents: 500,
  });
  expect(totalsOf(results, "down")).toEqual({
    periods: 1,
    requirementTenths: 70,
    assignedTenths: 0,
    meanPriceCents: null,
  });
});

test("RESULT-2: totals are public at once, and each period's units three months after it", async () => {
  const { next } = await startDisputedMarket();
  await next();
  await next();
  const range = { from: "2026-03-02", to: "2026-03-03" };
  const energies = async (iso) =>
    (await readUnitTotals(await readHistory(range, at(iso)))).map((row) => [
      row.unitCode,
      row.upTenths,
      row.downTenths,
    ]);
  const rows = async (name) =>
    Buffer.from((await download(VISITOR, `${name}.csv`, range, "en")).content)
      .toString()
      .trim()
      .split("\n")
      .slice(1);

  expect(await rows("history")).toHaveLength(2);
  expect([await rows("history-units"), await rows("history-assignments")]).toEqual([[], []]);
  expect(await energies("2026-06-02T10:59:59.999+02:00")).toEqual([]);
  expect(await energies("2026-06-02T11:00:00+02:00")).toEqual([
    ["SUR1", 400, 0],
    ["ESTE1", 100, 0],
    ["NORTE1", 100, 0],
  ]);
  expect((await energies("2026-06-03T11:00:00+02:00"))[0]).toEqual(["SUR1", 800, 0]);

  await setClock(at("2026-06-02T12:00:00+02:00"));
  expect(await rows("history-assignments")).toEqual(
    ["GAMMA,ESTE1", "ALFA,NORTE1", "BETA,SUR1"].map((name) => expect.stringContaining(name)),
  );
});
