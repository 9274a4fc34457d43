import { type ParameterHistory, type Parameters, parametersFor } from "./parameters";
import { DAY_MS, type Instant, MINUTE_MS, PERIOD_MS, periodAt } from "./periods";

export interface Deadlines {
  /** Offers are taken from this instant (OFFER-4). */
  opensAt: Instant;
  /** The first instant at which an offer is late (TIME-2). */
  gateAt: Instant;
  resultsAt: Instant;
  /** The first instant at which the period can no longer be run (TIME-4, CLAIM-3). */
  lastRunAt: Instant;
}

export function deadlinesOf(periodStart: Instant, parameters: Parameters): Deadlines {
  return {
    opensAt: periodStart - parameters.horizonDays * DAY_MS,
    gateAt: periodStart - parameters.gateMinutes * MINUTE_MS,
    resultsAt: periodStart - parameters.resultsMinutes * MINUTE_MS,
    lastRunAt: periodStart - parameters.lastRunMinutes * MINUTE_MS,
  };
}

export function deadlinesIn(history: ParameterHistory, periodStart: Instant): Deadlines {
  return deadlinesOf(periodStart, parametersFor(history, periodStart));
}

/** `closed` runs from the gate to the results time, `due` from there to the last run, and `over` ever after. */
export type Phase = "not-yet" | "open" | "closed" | "due" | "over";

export function phaseAt(deadlines: Deadlines, now: Instant): Phase {
  if (now < deadlines.opensAt) return "not-yet";
  if (now < deadlines.gateAt) return "open";
  if (now < deadlines.resultsAt) return "closed";
  return now < deadlines.lastRunAt ? "due" : "over";
}

/** TIME-4: results belong to minute 30, so a first publication after that minute is late. */
export function isLate(deadlines: Pick<Deadlines, "resultsAt">, publishedAt: Instant): boolean {
  return publishedAt >= deadlines.resultsAt + MINUTE_MS;
}

/** How near a gate is when the portal starts to warn of it. */
export const GATE_NEAR_MS = 15 * MINUTE_MS;

export interface Upcoming {
  periodStart: Instant;
  at: Instant;
}

/** The first period for which the given deadline is still ahead. */
export function nextDeadline(
  history: ParameterHistory,
  now: Instant,
  deadline: Exclude<keyof Deadlines, "opensAt">,
): Upcoming {
  for (let periodStart = periodAt(now); ; periodStart += PERIOD_MS) {
    const at = deadlinesIn(history, periodStart)[deadline];
    if (at > now) return { periodStart, at };
  }
}
