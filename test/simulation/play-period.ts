import { setTimeout as sleep } from "node:timers/promises";
import { previewRerun } from "@/lib/claims/preview-rerun";
import { rerunPeriod } from "@/lib/claims/rerun-period";
import { setClock } from "@/lib/demo/set-clock";
import { unwrap } from "@/lib/market/fault";
import { MINUTE_MS } from "@/lib/market/periods";
import { submitOffers } from "@/lib/offers/submit-offers";
import { setRequirements } from "@/lib/operations/set-requirements";
import { closeDuePeriods } from "@/lib/worker/due-periods";
import { offerOf, setProgramme, setRequirement } from "../market";
import { type PeriodPlan, type Submission, type World, crash, restart, unlessCutOff } from "./world";

const MINUTES_BEFORE = { gate: 55, "on-time": 30, late: 22, away: 14 };

/** Draws everything now, so that the seed alone decides what is sent; the returned function sends it. */
function draftSubmission(world: World, periodStart: number, { code, trader } = world.random.pick(world.units)) {
  const { random } = world;
  const tag = world.submissions.length + 1;
  const block = (price) => [random.integer(1, 900) / 10, price];
  const ladder = (first) => [[...block(first), random.chance(0.3)], block(random.pick([20, 40, 60]))];
  const offers = [offerOf(code, periodStart, { up: ladder(tag / 100), down: ladder(random.integer(-10, 60)) })];
  const submission = { tag, unit: code, periodStart } as Submission;
  world.submissions.push(submission);

  return async (surelyLate: boolean) => {
    Object.assign(submission, { sentAtStep: world.step++, surelyLate });
    const outcome = await unlessCutOff(submitOffers(trader, { offers, channel: "api" }));
    submission.answer = outcome === "lost" ? outcome : unwrap(outcome).accepted ? "accepted" : "refused";
    submission.answeredAtStep = world.step++;
  };
}

/** Offers are still on their way when the clock jumps over the gate and two workers start on the period. */
async function raceTheGate(world: World, { periodStart, workers }: PeriodPlan) {
  const { random } = world;
  const racing = Array.from({ length: 6 }, () => [draftSubmission(world, periodStart), random.integer(0, 12)] as const);
  const [jumpAfter, crashes] = [random.integer(0, 12), random.chance(0.25)];
  const jumpTo = periodStart - MINUTES_BEFORE[workers] * MINUTE_MS;
  await setClock(periodStart - MINUTES_BEFORE.gate * MINUTE_MS - random.pick([5, 20, 60_000]));

  let jumped = false;
  const twoWorkers = () => Promise.all([unlessCutOff(closeDuePeriods()), unlessCutOff(closeDuePeriods())]);
  await Promise.all([
    ...racing.map(([send, delay]) => sleep(delay).then(() => send(jumped))),
    sleep(jumpAfter).then(async () => {
      await setClock(jumpTo);
      jumped = true;
      await Promise.all([twoWorkers(), crashes && crash(random.integer(0, 15))]);
    }),
  ]);
  if (crashes) {
    world.crashes++;
    await restart();
    await twoWorkers();
  }
}

/** The operator corrects the requirement, and two people confirm the same re-run at once. */
async function rerun({ operator, random }: World, plan: PeriodPlan) {
  const { periodStart } = plan;
  // Above any first requirement, and different each time, so that there is always something to correct.
  const energyTenths = 4000 + plan.reruns;
  const row = { periodStart, direction: random.pick(["up", "down"]), energyTenths, reason: "Corrected" };
  unwrap(await setRequirements(operator, { rows: [row], forRerun: true }));
  const { fingerprint } = await previewRerun(operator, periodStart);
  await Promise.all([1, 2].map(() => rerunPeriod(operator, { periodStart, fingerprint, reason: "Corrected" })));
  plan.reruns++;
}

export async function playPeriod(world: World, periodStart: number) {
  const { random, units } = world;
  const workers = random.pick([...Array(8).fill("on-time"), "late", "away"]);
  const plan: PeriodPlan = { periodStart, workers, reruns: 0 };
  world.plans.push(plan);

  const programme = units.map(({ code, kind }) => [code, random.integer(0, 200) * (kind === "pumping" ? -1 : 1)]);
  await setProgramme(periodStart, { ...Object.fromEntries(programme), CIUDAD: -random.integer(100, 500) });
  if (random.chance(0.9)) await setRequirement(periodStart, random.pick(["up", "down"]), random.integer(1, 3000) / 10);
  await Promise.all(
    units.filter(() => random.chance(0.6)).map((unit) => draftSubmission(world, periodStart, unit)(false)),
  );

  await raceTheGate(world, plan);
  await draftSubmission(world, periodStart)(true);
  while (workers !== "away" && random.chance(0.2)) await rerun(world, plan);
}
