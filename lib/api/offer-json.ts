import { z } from "zod";
import { CHANNELS } from "@/db/schema/offers";
import { blockToJson } from "@/lib/market/book-json";
import { toIso } from "@/lib/market/periods";
import type { Offer } from "@/lib/offers/standing-offers";
import type { Receipt } from "@/lib/offers/take-submissions";
import { energyJson, instantJson, priceJson } from "./json";

const ladderJson = z.array(z.object({ energyMWh: energyJson, price: priceJson, indivisible: z.boolean() }));

export const storedOfferJson = z
  .object({
    unit: z.string(),
    periodStart: instantJson,
    version: z.int(),
    receiptId: z.uuid(),
    up: ladderJson,
    down: ladderJson,
  })
  .meta({ id: "Offer" });

export function offerToJson(offer: Offer): z.input<typeof storedOfferJson> {
  return {
    unit: offer.unitCode,
    periodStart: toIso(offer.periodStart),
    version: offer.version,
    receiptId: offer.receiptId,
    up: offer.up.map(blockToJson),
    down: offer.down.map(blockToJson),
  };
}

export const receiptJson = z
  .object({
    id: z.uuid(),
    participant: z.string(),
    receivedAt: instantJson,
    channel: z.enum(CHANNELS),
    accepted: z.boolean(),
    offerCount: z.int(),
  })
  .meta({ id: "Receipt" });

type ReceiptHead = Pick<Receipt, "id" | "participantCode" | "receivedAt" | "channel" | "accepted" | "offerCount">;

export function receiptToJson(receipt: ReceiptHead): z.input<typeof receiptJson> {
  const { id, participantCode: participant, receivedAt, channel, accepted, offerCount } = receipt;
  return { id, participant, receivedAt: toIso(receivedAt), channel, accepted, offerCount };
}
