import { setTimeout as sleep } from "node:timers/promises";
import type { Outcome } from "@/lib/market/fault";
import type { Actor } from "@/lib/verbs/actor";
import { duePeriods } from "@/lib/worker/due-periods";
import { stepClock } from "./move-clock";

const POLL_MS = 100;
const MOST_POLLS = 100;

/** The demo's clock control. It stops at any results time on the way and lets the worker publish, so nothing is missed. */
export async function skipToDeadline(
  actor: Actor,
  input: { deadline: "gateAt" | "resultsAt" },
): Promise<Outcome<unknown>> {
  for (;;) {
    const step = await stepClock(actor, input);
    if (!step.ok) return step;
    for (let polls = 0; polls < MOST_POLLS && (await duePeriods()).length > 0; polls++) await sleep(POLL_MS);
    if (step.value.arrived) return step;
  }
}
