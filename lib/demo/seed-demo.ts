import { and, eq, isNull, lt } from "drizzle-orm";
import { db } from "@/db/client";
import type { Role } from "@/db/schema/accounts";
import { jobs } from "@/db/schema/market";
import { notifications } from "@/db/schema/notifications";
import { units } from "@/db/schema/register";
import { createUser } from "@/lib/accounts/create-user";
import { unwrap } from "@/lib/market/fault";
import { DEFAULT_PARAMETERS } from "@/lib/market/parameters";
import {
  HOUR_MS,
  type Instant,
  PERIOD_MS,
  addDays,
  dayOf,
  periodsIn,
  spanOfDay,
  spanOfPeriod,
  startOfDay,
} from "@/lib/market/periods";
import { deadlinesOf, nextDeadline } from "@/lib/market/schedule";
import { mailJob } from "@/lib/notifications/mail";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { loadUnitStates } from "@/lib/operations/unit-states";
import { marketNow } from "@/lib/runtime/clock";
import { marketMode, openMarket } from "@/lib/runtime/market-mode";
import { SYSTEM } from "@/lib/verbs/actor";
import { closeDuePeriods } from "@/lib/worker/due-periods";
import { COMPANIES, OPERATOR_EMAIL } from "./cast";
import { demoToken } from "./demo-token";
import { moveClock } from "./move-clock";
import { DEMO_PASSWORD, demoPeople } from "./people";
import type { Scene } from "./scene";
import { seedRegister } from "./seed-register";
import { setClock } from "./set-clock";
import { STORIES } from "./stories";
import { supplyMarket, supplyOffers, supplyOperatorData } from "./supply-market";

export interface DemoAccount {
  role: Role;
  email: string;
  password: string;
  token: string;
  /** The codes of its company's enabled units. */
  units: string[];
}

const PAST_DAYS = 3;
/** The playable companies have offers for this many open periods; the rest is the visitor's to do. */
const PERIODS_OFFERED_AHEAD = 3;

/** Each day's data and offers the evening before, and each period's result at its time. */
function routine(firstPeriod: Instant, now: Instant): Scene[] {
  const offeredUntil = nextDeadline([], now, "gateAt").periodStart + PERIODS_OFFERED_AHEAD * PERIOD_MS;
  const scenes: Scene[] = [];
  for (let day = dayOf(firstPeriod); startOfDay(day) < offeredUntil; day = addDays(day, 1)) {
    const span = spanOfDay(day);
    const play = async (): Promise<void> => {
      await supplyOperatorData(span);
      for (const company of COMPANIES)
        await supplyOffers(company, company.playable ? { ...span, endsAt: Math.min(span.endsAt, offeredUntil) } : span);
    };
    scenes.push({ at: Math.min(span.startsAt - HOUR_MS, now - HOUR_MS), play });
  }
  for (const period of periodsIn({ startsAt: firstPeriod, endsAt: nextDeadline([], now, "resultsAt").periodStart })) {
    scenes.push({
      at: deadlinesOf(period, DEFAULT_PARAMETERS).resultsAt,
      play: async () => void (await closeDuePeriods()),
    });
  }
  return scenes;
}

async function createOperator(): Promise<void> {
  unwrap(
    await createUser(SYSTEM, {
      email: OPERATOR_EMAIL,
      name: "Sala de control",
      password: DEMO_PASSWORD,
      roles: ["operator"],
    }),
  );
}

/** Lives through the past days with the real verbs, moving the clock from scene to scene. */
async function liveThePast(now: Instant): Promise<void> {
  const firstPeriod = startOfDay(addDays(dayOf(now), -PAST_DAYS));
  const opensAt = firstPeriod - HOUR_MS;
  await openMarket("demo", opensAt);
  await createOperator();
  await seedRegister(firstPeriod);
  const scenes = [...routine(firstPeriod, now), ...STORIES.flatMap((story) => story({ opensAt, now }))];
  for (const scene of scenes.filter(({ at }) => at <= now).sort((a, b) => a.at - b.at)) {
    await setClock(scene.at);
    await scene.play();
  }
  // The visitor arrives to the last few hours' news, not to days of it.
  await db()
    .update(notifications)
    .set({ readAt: now })
    .where(and(lt(notifications.at, now - 3 * HOUR_MS), isNull(notifications.readAt)));
  await db().delete(jobs).where(eq(jobs.kind, mailJob.kind));
  await setClock(now);
  await supplyMarket();
}

async function enabledUnits(participantCode: string): Promise<string[]> {
  const { periodStart } = nextDeadline(await parameterHistory(), await marketNow(), "gateAt");
  const own = await db()
    .select()
    .from(units)
    .where(eq(units.participantCode, participantCode))
    .orderBy(units.kind, units.code);
  const stateOf = await loadUnitStates(
    db(),
    own.map((unit) => unit.code),
    spanOfPeriod(periodStart),
  );
  return own.filter((unit) => stateOf(unit, periodStart)?.capacityTenths).map((unit) => unit.code);
}

/** Builds the demo in a new database. An existing one is kept, and `at` can only move its clock forward. */
export async function seedDemo({ at, empty }: { at?: Instant; empty: boolean }): Promise<DemoAccount[]> {
  if ((await marketMode()) !== null) {
    await openMarket("demo");
    if (at !== undefined && at > (await marketNow())) unwrap(await moveClock(SYSTEM, { to: at }));
  } else if (empty) {
    await openMarket("demo", at);
    await createOperator();
  } else {
    const now = at ?? (await marketNow());
    await liveThePast(now);
    await setClock(at ?? Date.now());
  }
  return Promise.all(
    (await demoPeople()).map(async ({ role, email, participantCode }) => ({
      role,
      email,
      password: DEMO_PASSWORD,
      token: await demoToken(email),
      units: participantCode === null ? [] : await enabledUnits(participantCode),
    })),
  );
}
