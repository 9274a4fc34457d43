import { type Text, defineMessages } from "@/lib/i18n/text";
import type { Endpoint } from "./endpoint";
import { getAssignments, getProgramme } from "./endpoints/assignments";
import { getAttachment, postAttachment } from "./endpoints/attachments";
import { getClaim, getClaims, postClaim, postClaimMessage, postClaimWithdrawal } from "./endpoints/claims";
import { getExport, importData, importOffers } from "./endpoints/files";
import { getMe, getPeriods, getTime } from "./endpoints/market";
import { getOffers, sendOffers, validateOffers } from "./endpoints/offers";
import { postClock, putRequirement } from "./endpoints/operator";
import {
  deviationWrites,
  getDeviations,
  getSecurityLimits,
  getUnavailabilities,
  unavailabilityWrites,
} from "./endpoints/outages";
import { getReceipt, getReceipts } from "./endpoints/receipts";
import { getBook, getResult } from "./endpoints/results";
import { getStatement, getStatements } from "./endpoints/statements";
import { getRoom, getUnits } from "./endpoints/units";

const m = defineMessages({
  market: ["Mercado y unidades", "Market and units"],
  offers: ["Ofertas", "Offers"],
  results: ["Resultados", "Results"],
  outages: ["Indisponibilidades y desvíos", "Unavailabilities and deviations"],
  claims: ["Reclamaciones", "Claims"],
  statements: ["Liquidaciones y descargas", "Statements and downloads"],
  operator: ["Operador", "Operator"],
});

/** Where two paths fit an address, the earlier one serves it. */
export const ENDPOINT_GROUPS: { title: Text; endpoints: Endpoint[] }[] = [
  { title: m.market, endpoints: [getMe, getTime, getPeriods, getUnits, getRoom, getSecurityLimits] },
  { title: m.offers, endpoints: [sendOffers, getOffers, validateOffers, importOffers, getReceipts, getReceipt] },
  { title: m.results, endpoints: [getResult, getBook, getAssignments, getProgramme] },
  { title: m.outages, endpoints: [getUnavailabilities, ...unavailabilityWrites, getDeviations, ...deviationWrites] },
  {
    title: m.claims,
    endpoints: [getClaims, postClaim, getClaim, postClaimMessage, postClaimWithdrawal, postAttachment, getAttachment],
  },
  { title: m.statements, endpoints: [getStatements, getStatement, getExport] },
  { title: m.operator, endpoints: [putRequirement, importData, postClock] },
];

export const ENDPOINTS = ENDPOINT_GROUPS.flatMap((group) => group.endpoints);
