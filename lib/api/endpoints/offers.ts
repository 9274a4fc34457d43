import { z } from "zod";
import { db } from "@/db/client";
import { defineMessages } from "@/lib/i18n/text";
import { attempt, refuseIfAny } from "@/lib/market/fault";
import { parseInput } from "@/lib/market/input";
import { spanOfDay } from "@/lib/market/periods";
import { standingOffers } from "@/lib/offers/standing-offers";
import { offerJson } from "@/lib/offers/submission";
import { checkOffers, submitOffers } from "@/lib/offers/submit-offers";
import { SIGNED_IN, TRADER } from "@/lib/verbs/actor";
import { dayAsked, unitAndDate, unitAndDateHelp, unitsAsked } from "../asked";
import { Reply, defineEndpoint } from "../endpoint";
import { faultJson, faultsToJson, statusOf } from "../errors";
import { offerToJson, receiptJson, receiptToJson, storedOfferJson } from "../offer-json";
import { jsonIn } from "../read-body";

const m = defineMessages({
  send: ["Enviar ofertas", "Send offers"],
  sendMore: [
    "El envío se acepta entero o se rechaza entero, y siempre recibe un acuse (OFFER-8). Cada oferta sustituye a la anterior de su unidad y periodo; sin bloques, la retira (OFFER-1).",
    "A submission is taken whole or not at all, and always gets a receipt (OFFER-8). Each offer replaces the last for its unit and period; with no blocks, it withdraws it (OFFER-1).",
  ],
  validate: ["Comprobar ofertas sin enviarlas", "Check offers without sending them"],
  validateMore: [
    "Da los errores y avisos que daría el envío en este momento. No guarda nada.",
    "Gives the faults and warnings that sending would give now. It stores nothing.",
  ],
  standing: ["Ofertas vigentes de un día", "The standing offers of a day"],
});

const submissionJson = z.object({ offers: z.array(offerJson) }).meta({ id: "Submission" });
const envelope = z.object({ offers: z.unknown().optional() });

export const sendOffers = defineEndpoint({
  method: "PUT",
  path: "/offers",
  summary: m.send,
  description: m.sendMore,
  access: TRADER,
  scope: "offers",
  accepts: { json: submissionJson },
  reply: z.object({ receipt: receiptJson, warnings: z.array(faultJson) }),
  async handle({ t, sent, perform }) {
    const read = await attempt(() => parseInput(envelope, jsonIn(sent)).offers);
    const stored = await perform(submitOffers, {
      offers: read.ok ? read.value : [],
      readFaults: read.ok ? [] : read.faults,
      channel: "api",
    });
    const receipt = receiptToJson(stored);
    if (stored.accepted) return { receipt, warnings: faultsToJson(t, stored.warnings) };
    return new Reply(statusOf(stored.faults), { errors: faultsToJson(t, stored.faults), receipt });
  },
});

export const validateOffers = defineEndpoint({
  method: "POST",
  path: "/offers/validate",
  summary: m.validate,
  description: m.validateMore,
  access: TRADER,
  scope: "offers",
  accepts: { json: submissionJson },
  reply: z.object({ warnings: z.array(faultJson) }),
  async handle({ t, sent, perform }) {
    const { faults, warnings } = await perform(checkOffers, { offers: parseInput(envelope, jsonIn(sent)).offers });
    refuseIfAny(faults);
    return { warnings: faultsToJson(t, warnings) };
  },
});

export const getOffers = defineEndpoint({
  method: "GET",
  path: "/offers",
  summary: m.standing,
  description: unitAndDateHelp,
  access: SIGNED_IN,
  scope: "read",
  query: unitAndDate,
  reply: z.object({ offers: z.array(storedOfferJson) }),
  async handle({ actor, query }) {
    const [codes, day] = await Promise.all([unitsAsked(actor, query.unit), dayAsked(query.date)]);
    return { offers: (await standingOffers(db(), codes, spanOfDay(day))).map(offerToJson) };
  },
});
