import { createReadStream, readdirSync } from "node:fs";
import { desc } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { results } from "@/db/schema/results";
import { restoreBackup } from "@/lib/backup/restore-backup";
import { setClock } from "@/lib/demo/set-clock";
import { PERIOD_MS } from "@/lib/market/periods";
import { replayResults } from "@/lib/results/replay-results";
import manifest from "@/package.json";
import { useDatabase } from "../database";
import { clearPeriod, setRequirement } from "../market";

// A released file is never written again. If one stops opening, a migration or the clearing has broken stored data.
const stored = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".gz"));

useDatabase("each");

test("this release has a stored database (npm run db:fixture)", () => {
  expect(stored).toContain(`${manifest.version}.gz`);
});

test.each(stored)("the database of %s migrates, replays every result and goes on clearing", async (name) => {
  await restoreBackup(createReadStream(new URL(name, import.meta.url)));

  const { replayed, differing } = await replayResults();
  expect(replayed).toBeGreaterThan(48);
  expect(differing).toEqual([]);

  const [last] = await db().select().from(results).orderBy(desc(results.periodStart)).limit(1);
  await setClock(last.periodStart);
  await setRequirement(last.periodStart + PERIOD_MS, "up", 20);
  expect(await clearPeriod(last.periodStart + PERIOD_MS)).toMatchObject({ status: "cleared", uncoveredTenths: 0 });
});
