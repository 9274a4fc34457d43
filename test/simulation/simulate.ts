import { sum } from "@/lib/market/quantities";
import { addDays, periodsOfDay } from "@/lib/market/periods";
import { checkMoney, checkOffers, checkResults } from "./checks";
import { playPeriod } from "./play-period";
import { playSettlement } from "./play-settlement";
import { createWorld } from "./world";

/**
 * Drives the real verbs through market days on an empty database, and throws if any rule was broken. The seed fixes
 * what is sent and which faults strike; how the racing transactions interleave is up to PostgreSQL.
 */
export async function simulate(seed: number, firstDay: string, dayCount: number) {
  const days = Array.from({ length: dayCount }, (_, index) => addDays(firstDay, index));
  const world = await createWorld(seed, periodsOfDay(firstDay)[0]);
  for (const day of days) {
    for (const periodStart of periodsOfDay(day)) await playPeriod(world, periodStart);
  }
  await playSettlement(world, days);
  await checkOffers(world);
  await checkResults(world);
  await checkMoney(world, days);

  const answered = (answer) => world.submissions.filter((each) => each.answer === answer).length;
  return {
    periods: world.plans.length,
    accepted: answered("accepted"),
    refused: answered("refused"),
    answerLost: answered("lost"),
    crashes: world.crashes,
    missed: world.plans.filter((plan) => plan.workers === "away").length,
    reruns: sum(world.plans.map((plan) => plan.reruns)),
  };
}
