import { type Text, defineMessages } from "@/lib/i18n/text";
import type { Endpoint } from "./endpoint";
import { getOffers, sendOffers, validateOffers } from "./endpoints/offers";
import { postClock, putRequirement } from "./endpoints/operator";
import { getBook, getResult } from "./endpoints/results";

const m = defineMessages({
  offers: ["Ofertas", "Offers"],
  results: ["Resultados", "Results"],
  operator: ["Operador", "Operator"],
});

export const ENDPOINT_GROUPS: { title: Text; endpoints: Endpoint[] }[] = [
  { title: m.offers, endpoints: [sendOffers, validateOffers, getOffers] },
  { title: m.results, endpoints: [getResult, getBook] },
  { title: m.operator, endpoints: [putRequirement, postClock] },
];

export const ENDPOINTS = ENDPOINT_GROUPS.flatMap((group) => group.endpoints);
