import { z } from "zod";
import { defineMessages } from "@/lib/i18n/text";
import { listReceipts, offersOfReceipt, readReceipt } from "@/lib/offers/read-receipts";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { defineEndpoint } from "../endpoint";
import { faultJson, faultsToJson } from "../errors";
import { offerToJson, receiptJson, receiptToJson, storedOfferJson } from "../offer-json";
import { fetchPage, nextPageJson, pageParam } from "../paging";

const m = defineMessages({
  list: ["Acuses de recibo, del último al primero", "Receipts, newest first"],
  one: ["Un acuse, con sus errores, avisos y ofertas", "One receipt, with its faults, warnings and offers"],
  oneMore: ["«page» recorre las ofertas.", "“page” steps through the offers."],
});

export const getReceipts = defineEndpoint({
  method: "GET",
  path: "/receipts",
  summary: m.list,
  access: SIGNED_IN,
  scope: "read",
  query: z.object({ page: pageParam }),
  reply: z.object({ receipts: z.array(receiptJson), nextPage: nextPageJson }),
  async handle({ actor, query }) {
    const { rows, nextPage } = await fetchPage(query.page, (window) => listReceipts(actor, window));
    return { receipts: rows.map(receiptToJson), nextPage };
  },
});

export const getReceipt = defineEndpoint({
  method: "GET",
  path: "/receipts/{id}",
  summary: m.one,
  description: m.oneMore,
  access: SIGNED_IN,
  scope: "read",
  params: z.object({ id: z.string() }),
  query: z.object({ page: pageParam }),
  reply: z.object({
    receipt: receiptJson,
    author: z.string(),
    errors: z.array(faultJson),
    warnings: z.array(faultJson),
    offers: z.array(storedOfferJson),
    nextPage: nextPageJson,
  }),
  async handle({ actor, t, params, query }) {
    const receipt = await readReceipt(actor, params.id);
    const { rows, nextPage } = await fetchPage(query.page, (window) => offersOfReceipt(receipt, window));
    return {
      receipt: receiptToJson(receipt),
      author: receipt.author,
      errors: faultsToJson(t, receipt.faults),
      warnings: faultsToJson(t, receipt.warnings),
      offers: rows.map(({ offer }) => offerToJson(offer)),
      nextPage,
    };
  },
});
