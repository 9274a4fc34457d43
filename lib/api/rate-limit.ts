import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";

/** A rush of 3,000 units, each sending twenty times in the last minute, still fits. */
export const REQUESTS_PER_MINUTE = 60_000;

// Each web server counts for itself: a shared counter would put a write on one hot row in every request of a rush.
const limiter = new RateLimiterMemory({ points: REQUESTS_PER_MINUTE, duration: 60 });

export interface Allowance {
  allowed: boolean;
  remaining: number;
  resetSeconds: number;
}

export async function spendRequests(caller: string, count = 1): Promise<Allowance> {
  const spent = await limiter.consume(caller, count).catch((refused: unknown) => {
    if (refused instanceof RateLimiterRes) return refused;
    throw refused;
  });
  return {
    allowed: spent.consumedPoints <= REQUESTS_PER_MINUTE,
    remaining: spent.remainingPoints,
    resetSeconds: Math.ceil(spent.msBeforeNext / 1000),
  };
}

export function allowanceHeaders({ allowed, remaining, resetSeconds }: Allowance): Record<string, string> {
  return {
    "ratelimit-limit": String(REQUESTS_PER_MINUTE),
    "ratelimit-remaining": String(remaining),
    "ratelimit-reset": String(resetSeconds),
    ...(!allowed && { "retry-after": String(resetSeconds) }),
  };
}
