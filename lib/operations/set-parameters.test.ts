import { expect, test } from "vitest";
import { unwrap } from "@/lib/market/fault";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import { HOUR_MS } from "@/lib/market/periods";
import { listNotifications } from "@/lib/notifications/inbox";
import { useDatabase } from "@/test/database";
import { addCompany, addUnit, at, sendOffer, startMarket } from "@/test/market";
import { listParameterSets } from "./parameter-history";
import { setParameters } from "./set-parameters";

useDatabase();

const NOON = at("2026-03-02T12:00:00+01:00");

test("OFFER-6: a dated ceiling judges the periods from its date on, and a second set for that date replaces it", async () => {
  const operator = await startMarket("2026-03-02T09:50:00+01:00");
  const { trader } = await addCompany("ALFA");
  await addUnit("NORTE", "ALFA");
  const ceiling = (priceCeilingCents, from = NOON) => ({
    ...DEFAULT_PARAMETERS,
    priceCeilingCents,
    from,
    reason: "tope",
  });

  expect((await setParameters(trader, ceiling(100_00))).faults).toMatchObject([{ rule: "ACCESS" }]);
  expect((await setParameters(operator, ceiling(100_00, NOON - 2 * HOUR_MS))).faults).toMatchObject([
    { rule: "TIME-2", path: ["from"] },
  ]);
  unwrap(await setParameters(operator, ceiling(100_00)));
  expect(await listNotifications(trader)).toMatchObject([{ href: "/parameters" }]);
  await sendOffer(trader, "NORTE", NOON - HOUR_MS, { up: [[10, 150]] });
  await expect(sendOffer(trader, "NORTE", NOON, { up: [[10, 150]] })).rejects.toThrow("OFFER-6");

  unwrap(await setParameters(operator, ceiling(200_00)));
  await sendOffer(trader, "NORTE", NOON, { up: [[10, 150]] });
  expect(await listParameterSets()).toMatchObject([{ from: NOON, parameters: { priceCeilingCents: 200_00 } }]);
});
