import { expect, test } from "vitest";
import { db } from "@/db/client";
import { DAY_MS, HOUR_MS, periodAt, spanOfPeriod } from "@/lib/market/periods";
import { standingOffers } from "@/lib/offers/standing-offers";
import { currentResults } from "@/lib/results/current-results";
import { openMarket } from "@/lib/runtime/market-mode";
import { SYSTEM } from "@/lib/verbs/actor";
import { useDatabase } from "@/test/database";
import { at } from "@/test/market";
import { moveClock } from "./move-clock";
import { demoPeople } from "./people";
import { seedDemo } from "./seed-demo";
import { setClock } from "./set-clock";
import { supplyMarket } from "./supply-market";

useDatabase("each");

test.each(["2026-03-29T03:00:00+02:00", "2026-10-25T23:58:00+01:00"])(
  "started at %s, the demo has a past and keeps its future supplied",
  async (start) => {
    const now = at(start);
    const accounts = await seedDemo({ at: now, empty: false });
    expect(accounts.filter((account) => account.role === "trader" && account.units.length > 0)).toHaveLength(2);
    const past = await currentResults(db(), { startsAt: 0, endsAt: now });
    expect(past.length).toBeGreaterThanOrEqual(71);
    expect(past.filter((result) => result.status !== "cleared" || result.late)).toEqual([]);

    await setClock(now + 5 * DAY_MS);
    await supplyMarket();
    expect(
      (await standingOffers(db(), "all", spanOfPeriod(periodAt(now + 5 * DAY_MS + 3 * HOUR_MS)))).length,
    ).toBeGreaterThan(3);
  },
);

test("an empty demo has only the operator", async () => {
  expect(await seedDemo({ at: at("2020-03-28T12:00Z"), empty: true })).toMatchObject([{ role: "operator", units: [] }]);
  await supplyMarket();
  expect(await standingOffers(db(), "all", { startsAt: 0, endsAt: at("2021-01-01T00:00Z") })).toEqual([]);
});

test("production has no demo accounts and no clock to move", async () => {
  await openMarket("production");
  expect(await demoPeople()).toEqual([]);
  expect((await moveClock(SYSTEM, { to: Date.now() + DAY_MS })).ok).toBe(false);
  await expect(setClock(0)).rejects.toThrow();
  await expect(seedDemo({ empty: true })).rejects.toThrow(/production/);
});
