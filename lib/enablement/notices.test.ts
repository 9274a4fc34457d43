import { eq } from "drizzle-orm";
import { beforeEach, expect, test } from "vitest";
import { db } from "@/db/client";
import { notifications } from "@/db/schema/notifications";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS } from "@/lib/market/periods";
import { saveControlCentres } from "@/lib/register/save-control-centres";
import { useDatabase } from "@/test/database";
import { NOON, NOW, approve, sendApplication } from "@/test/enablement";
import { addCompany, addUnit, at, clearPeriod, sendOffer, setRequirement, startMarket } from "@/test/market";
import { closeNotice, extendNotice, writeToNotice } from "./handle-notice";
import { listStandings } from "./list-standings";
import { readNotice } from "./read-notices";
import { revokeEnablement } from "./revoke-enablement";
import { serveNotice } from "./serve-notice";

useDatabase("each");

const DEADLINE = at("2026-03-02T10:00:00+01:00");
let operator, alfa, beta;
const ruleOf = (outcome) => outcome.faults?.[0].rule;
const serve = (fields) =>
  serveNotice(operator, { unitCode: "RIO", ground: "quality", details: "Cortes", deadline: DEADLINE, ...fields });
const revoke = (id) => revokeEnablement(operator, { id, reason: "Sin corregir" });

beforeEach(async () => {
  operator = await startMarket(NOW);
  [alfa, beta] = [await addCompany("ALFA"), await addCompany("BETA")];
  await addUnit("RIO", "ALFA");
});

test("ENABLE-5: a notice needs an enabled unit and a deadline to come, and is its owner's alone to answer", async () => {
  await addUnit("NADA", "ALFA", { capacity: null });
  expect(ruleOf(await serve({ unitCode: "NADA" }))).toBe("ENABLE-5");
  expect(ruleOf(await serve({ deadline: at(NOW) }))).toBe("ENABLE-5");
  const { id } = unwrap(await serve());
  expect(ruleOf(await writeToNotice(beta.owner, { id, body: "Yo" }))).toBe("NOT-FOUND");
  await expect(readNotice(beta.owner, id)).rejects.toThrow("NOT-FOUND");
  expect(ruleOf(await closeNotice(alfa.owner, { id, reason: "Hecho" }))).toBe("ACCESS");
  unwrap(await writeToNotice(alfa.owner, { id, body: "Corregido" }));
  expect((await readNotice(operator, id)).state).toBe("answered");
});

test("ENABLE-5: nothing is revoked before the deadline, as extended, or once the notice is closed", async () => {
  const { id } = unwrap(await serve());
  expect(ruleOf(await revoke(id))).toBe("ENABLE-5");
  expect(ruleOf(await extendNotice(operator, { id, deadline: DEADLINE - MINUTE_MS, reason: "Antes" }))).toBe(
    "ENABLE-5",
  );
  unwrap(await extendNotice(operator, { id, deadline: DEADLINE + HOUR_MS, reason: "Más tiempo" }));
  await setClock(DEADLINE + MINUTE_MS);
  expect(ruleOf(await revoke(id))).toBe("ENABLE-5");
  unwrap(await closeNotice(operator, { id, reason: "Resuelto" }));
  await setClock(DEADLINE + 2 * HOUR_MS);
  expect(ruleOf(await revoke(id))).toBe("CONFLICT");
  expect(await listStandings(alfa.owner)).toMatchObject([{ state: "enabled" }]);
});

test("ENABLE-5: after a revocation the standing offer is left out, and its people are told", async () => {
  await addUnit("CARA", "BETA");
  await sendOffer(alfa.trader, "RIO", NOON, { up: [[20, 10]] });
  await sendOffer(beta.trader, "CARA", NOON, { up: [[20, 90]] });
  await setRequirement(NOON, "up", 10);
  const { id } = unwrap(await serve());
  unwrap(await writeToNotice(alfa.owner, { id, body: "Estamos en ello" }));
  await setClock(DEADLINE + MINUTE_MS);
  unwrap(await revoke(id));

  const told = await db().select().from(notifications).where(eq(notifications.userId, alfa.trader.userId));
  expect(told.map(({ text }) => text.en)).toEqual([expect.stringContaining("Its standing offer is left out")]);
  await expect(sendOffer(alfa.trader, "RIO", NOON, { up: [[5, 10]] })).rejects.toThrow("OFFER-3");
  const result = await clearPeriod(NOON);
  expect(result.marginalPriceCents).toBe(9000);
});

test("ENABLE-5: a revocation ends a grant yet to take effect, and no old notice outlives it", async () => {
  unwrap(await saveControlCentres(operator, { rows: [{ code: "CC", name: "Centro", authorised: true }] }));
  unwrap(await approve(operator, await sendApplication(alfa.owner, "RIO")));
  const [first, second] = [unwrap(await serve()), unwrap(await serve({ ground: "capacity" }))];
  await setClock(DEADLINE + MINUTE_MS);
  unwrap(await revoke(first.id));
  await expect(sendOffer(alfa.trader, "RIO", NOON + HOUR_MS, { up: [[5, 10]] })).rejects.toThrow("OFFER-3");

  unwrap(await approve(operator, await sendApplication(alfa.owner, "RIO")));
  expect(ruleOf(await revoke(second.id))).toBe("CONFLICT");
  expect((await sendOffer(alfa.trader, "RIO", NOON + HOUR_MS, { up: [[5, 10]] })).accepted).toBe(true);
});
