import { FILE_KINDS } from "@/lib/formats/kinds";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { ANYONE, OWNER_OR_OPERATOR, type Row, own, to } from "./row";
import { COMPANY, type Ids } from "./world";

const receipt = (ids: Ids) => `receipt=${ids.receipt}`;
const company = `participant=${COMPANY}&month=2026-03`;

/** Each export by name, with its query. */
export const DOWNLOADS: Record<string, Row> = {
  ...Object.fromEntries(FILE_KINDS.map((kind) => [`${kind}-template`, to(SIGNED_IN)])),
  acknowledgement: own(SIGNED_IN, receipt),
  "allocation-result": to(SIGNED_IN),
  applications: to(OWNER_OR_OPERATOR),
  assignments: to(SIGNED_IN),
  audit: to(OPERATOR),
  claims: to(SIGNED_IN),
  "deficiency-notices": to(OWNER_OR_OPERATOR),
  deviations: to(SIGNED_IN),
  "enablement-standings": to(OWNER_OR_OPERATOR),
  "exceptional-assignments": to(SIGNED_IN),
  forecasts: to(OPERATOR),
  history: to(ANYONE),
  "history-assignments": to(ANYONE),
  "history-units": to(ANYONE),
  installations: to(SIGNED_IN),
  ledger: to(OPERATOR),
  offers: to(SIGNED_IN),
  "operating-programme": to(SIGNED_IN),
  p48: to(OPERATOR),
  participants: to(SIGNED_IN),
  prices: to(ANYONE),
  programme: to(SIGNED_IN),
  readings: to(OPERATOR),
  "receipt-messages": own(SIGNED_IN, receipt),
  "receipt-offers": own(SIGNED_IN, receipt),
  receipts: to(SIGNED_IN),
  requirements: to(OPERATOR),
  "result-blocks": to(ANYONE),
  results: to(ANYONE),
  "security-limits": to(SIGNED_IN),
  statement: own(SIGNED_IN, company),
  "statement-differences": own(SIGNED_IN, company),
  "statement-month": own(SIGNED_IN, company),
  "statement-month-lines": own(SIGNED_IN, company),
  teams: to(OPERATOR),
  tertiary: to(OPERATOR),
  unavailabilities: to(SIGNED_IN),
  units: to(SIGNED_IN),
  zones: to(OPERATOR),
};
