import { and, eq, gte } from "drizzle-orm";
import { db } from "@/db/client";
import { notifications } from "@/db/schema/notifications";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { HOUR_MS, MINUTE_MS, addDays, dayOf, spanOfPeriod, startOfDay } from "@/lib/market/periods";
import { saveSecurityLimits } from "@/lib/operations/save-security-limits";
import { closePeriod } from "@/lib/results/close-period";
import { marketNow } from "@/lib/runtime/clock";
import { SYSTEM } from "@/lib/verbs/actor";
import { addCompany, addUnit, sendOffer, setProgramme, setRequirement, startMarket } from "./market";

// 60 MWh up are needed, and a wrong limit leaves NORTE1 10 of its 40.
//
//   unit     company   offer               with the limit   without it
//   ESTE1    GAMMA     10 at 40            10               10
//   NORTE1   ALFA      40 at 50            10               40
//   SUR1     BETA      20 at 60, 30 at 70  40               10
//   OESTE1   DELTA     20 at 90             0                0
//                      marginal price      70               60

export async function addDisputingCompanies() {
  const companies = {};
  for (const [code, unit] of Object.entries({ ALFA: "NORTE1", BETA: "SUR1", GAMMA: "ESTE1", DELTA: "OESTE1" })) {
    companies[code.toLowerCase()] = await addCompany(code);
    await addUnit(unit, code);
  }
  return companies as Record<"alfa" | "beta" | "gamma" | "delta", Awaited<ReturnType<typeof addCompany>>>;
}

/** Before the period's gate. Returns the id of the wrong limit. */
export async function arrangeDispute({ alfa, beta, gamma, delta }, periodStart) {
  await setProgramme(periodStart, { NORTE1: 100, SUR1: 80, ESTE1: 50, OESTE1: 30 });
  await setRequirement(periodStart, "up", 60);
  await sendOffer(alfa.trader, "NORTE1", periodStart, { up: [[40, 50]] });
  await sendOffer(beta.trader, "SUR1", periodStart, {
    up: [
      [20, 60],
      [30, 70],
    ],
  });
  await sendOffer(gamma.trader, "ESTE1", periodStart, { up: [[10, 40]] });
  await sendOffer(delta.trader, "OESTE1", periodStart, { up: [[20, 90]] });
  const limit = { ...spanOfPeriod(periodStart), unitCode: "NORTE1", maxTenths: 1100, reason: "Descargo de línea" };
  return unwrap(await saveSecurityLimits(SYSTEM, { rows: [limit] })).changes[0].after.id;
}

/** A market in which `next()` gives each test a period of its own, on a later day, just published with the wrong limit. */
export async function startDisputedMarket() {
  const operator = await startMarket("2026-03-01T08:00:00+01:00");
  const companies = await addDisputingCompanies();
  const next = async () => {
    const period = startOfDay(addDays(dayOf(await marketNow()), 1)) + 11 * HOUR_MS;
    const limitId = await arrangeDispute(companies, period);
    await setClock(period - 30 * MINUTE_MS);
    const { publishedAt } = unwrap(await closePeriod(SYSTEM, { periodStart: period }));
    return { period, limitId, publishedAt };
  };
  return { operator, ...companies, next };
}

/** What someone has been told since an instant, in English, oldest first. */
export async function toldSince({ userId }, since) {
  const rows = await db()
    .select()
    .from(notifications)
    .where(and(eq(notifications.userId, userId), gte(notifications.at, since)))
    .orderBy(notifications.id);
  return rows.map((row) => row.text.en.replaceAll("\u00a0", " "));
}

export const rulesOf = (outcome) => (outcome.ok ? [] : outcome.faults.map((fault) => fault.rule));
