"use server";

import { type Outcome, attempt } from "@/lib/market/fault";
import { code, marketDay, parseInput } from "@/lib/market/input";
import { type OfferDay, readOfferDay } from "@/lib/offers/read-offer-day";
import { readPastedOffers } from "@/lib/offers/read-pasted-offers";
import type { OfferJson } from "@/lib/offers/submission";
import { submitOffers } from "@/lib/offers/submit-offers";
import { actionOf } from "@/lib/web/action";
import { currentActor } from "@/lib/web/session";

export const sendOffers = actionOf((actor, input: { offers: OfferJson[]; requestKey: string }) =>
  submitOffers(actor, { offers: input?.offers, requestKey: input?.requestKey, channel: "form" }),
);

export const readPaste = actionOf(readPastedOffers);

export async function fetchOfferDay(unitCode: string, day: string): Promise<Outcome<OfferDay>> {
  const actor = await currentActor();
  return attempt(() => readOfferDay(actor, parseInput(code, unitCode), parseInput(marketDay, day)));
}
