import type { Executor } from "@/db/client";
import type { Instant } from "@/lib/market/periods";
import { currentResults } from "@/lib/results/current-results";
import { type Offer, standingOffers } from "./standing-offers";

const END_OF_TIME = Date.UTC(3000, 0);

/** Standing offers from an instant on whose periods have no result yet, in time order. The caller has authorised. */
export async function unclearedOffers(executor: Executor, unitCodes: string[], startsAt: Instant): Promise<Offer[]> {
  const span = { startsAt, endsAt: END_OF_TIME };
  const [offers, results] = await Promise.all([
    standingOffers(executor, unitCodes, span),
    currentResults(executor, span),
  ]);
  return offers
    .filter((offer) => !results.some((result) => result.periodStart === offer.periodStart))
    .sort((a, b) => a.periodStart - b.periodStart);
}
