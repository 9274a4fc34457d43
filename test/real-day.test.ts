import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { units } from "@/db/schema/register";
import { groupBy, keyBy } from "@/lib/collections";
import { setClock } from "@/lib/demo/set-clock";
import { importFile } from "@/lib/imports/import-file";
import { unwrap } from "@/lib/market/fault";
import { MINUTE_MS } from "@/lib/market/periods";
import { readResult } from "@/lib/results/read-result";
import { runWorker } from "@/lib/worker/run-worker";
import { useDatabase } from "./database";
import { addUser, at, startMarket } from "./market";

// Public files that are not part of the project: the test is skipped where they are absent.
const DATA = new URL("../../shared/data/", import.meta.url);
const read = (name) => readFileSync(new URL(name, DATA));
const linesOf = (name) => read(name).toString().trim().split(/\r?\n/);

useDatabase();

async function load(actor, kind, file) {
  const { status, faults } = unwrap(await importFile(actor, kind, { file, confirm: true }));
  expect({ kind, status, faults }).toEqual({ kind, status: "stored", faults: [] });
}

async function sendEachParticipantsOffers() {
  const register = keyBy(await db().select().from(units), (unit) => unit.code);
  const [header, ...rows] = linesOf("day/offers.csv");
  const byParticipant = groupBy(rows, (row) => register.get(row.split(";")[0]).participantCode);
  for (const [index, [participantCode, own]] of [...byParticipant].entries()) {
    const trader = await addUser(`trader${index}@example.test`, ["trader"], participantCode);
    await load(trader, "offers", Buffer.from([header, ...own].join("\n")));
  }
}

test.skipIf(!existsSync(DATA))(
  "the real day goes from its files through the worker to the expected 23 results",
  async () => {
    const operator = await startMarket("2020-03-28T22:46:00+01:00");
    for (const [kind, name] of [
      ["participants", "register/participants.csv"],
      ["units", "register/units.csv"],
      ["installations", "register/installations.csv"],
      ["programme", "programmes/p48cierre_20200329.xml"],
      ["prices", "prices/PrecioMD_OMIE_20200329.txt"],
      ["enablements", "day/enablements.csv"],
      ["requirements", "day/requirements.csv"],
    ]) {
      await load(operator, kind, read(name));
    }
    await sendEachParticipantsOffers();

    const periods = linesOf("day/expected.jsonl").map((line) => JSON.parse(line));
    expect(periods).toHaveLength(23);
    const stop = new AbortController();
    const worker = runWorker({ signal: stop.signal });
    try {
      for (const { period, periodStart, ...expected } of periods) {
        await setClock(at(periodStart) - 30 * MINUTE_MS);
        await expect.poll(() => readResult(operator, at(periodStart))).not.toBeNull();
        const result = await readResult(operator, at(periodStart));
        const assigned = result.units.filter((unit) => unit.signedTenths !== 0);
        expect(
          {
            direction: result.direction,
            assignedMWh: result.assignedTenths / 10,
            uncoveredMWh: result.uncoveredTenths / 10,
            marginalPrice: result.marginalPriceCents / 100,
            units: Object.fromEntries(assigned.map((unit) => [unit.unitCode, Math.abs(unit.signedTenths) / 10])),
          },
          `H${period}`,
        ).toEqual(expected);
      }
    } finally {
      stop.abort();
      await worker;
    }
  },
);
