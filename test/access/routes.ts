import { samplePdf } from "@/lib/demo/sample-pdf";
import { PERIOD_MS, toIso } from "@/lib/market/periods";
import { OPERATOR, PARTICIPANT, SIGNED_IN, TRADER } from "@/lib/verbs/actor";
import { offerOf } from "../market";
import { ANYONE, type Row, own, to } from "./row";
import { CLEARED, COMPANY, DAY, OPEN, UNIT } from "./world";

const PRICES = "date;period;price\n02/03/2026;15;50.00\n";
const OFFER_FILE = `unit;date;period;direction;block;energy;price\n${UNIT};02/03/2026;16;up;1;5;60\n`;
const submission = { offers: [offerOf(UNIT, OPEN, { up: [[5, 60]] })] };
const report = { startsAt: toIso(OPEN), endsAt: toIso(OPEN + PERIOD_MS), reason: "Prueba", toldBy: "Teléfono" };
const unavailability = { ...report, installation: `${UNIT}-1`, availableMW: 10 };
const deviation = { ...report, unit: UNIT, energyMWh: 5 };
const period = `periodStart=${toIso(CLEARED)}`;

/** Route handlers under app/, which go by the session's cookie. */
export const ROUTES: Record<string, Row> = {
  "GET /api/pulse": to(ANYONE),
  "GET /api/v1/health": to(ANYONE),
  "GET /api/v1/metrics": to([]),
  "GET /api/v1/openapi.json": to(ANYONE),
  "GET /api/v1/ping": to(ANYONE),
  "GET /attachments/[id]": own(SIGNED_IN, (ids) => `/attachments/${ids.attachment}`),
  "GET /results/[day]/[period]/book": to(ANYONE, `/results/${DAY}/12/book`),
  "POST /imports/[kind]": to(OPERATOR, ["/imports/prices", PRICES]),
};

/** The endpoints under /api/v1, which go by a token. */
export const API: Record<string, Row> = {
  "GET /me": to(SIGNED_IN),
  "GET /time": to(ANYONE),
  "GET /periods": to(ANYONE),
  "GET /units": to(SIGNED_IN),
  "GET /units/{unit}/room": own(SIGNED_IN, `/units/${UNIT}/room`),
  "GET /security-limits": to(SIGNED_IN),
  "PUT /offers": own(TRADER, ["/offers", submission]),
  "GET /offers": to(SIGNED_IN),
  "POST /offers/validate": own(TRADER, ["/offers/validate", submission]),
  "POST /imports/offers": own(TRADER, ["/imports/offers", OFFER_FILE]),
  "GET /receipts": to(SIGNED_IN),
  "GET /receipts/{id}": own(SIGNED_IN, (ids) => `/receipts/${ids.receipt}`),
  "GET /results": to(ANYONE, `/results?${period}`),
  "GET /books": to(ANYONE, `/books?${period}`),
  "GET /assignments": to(SIGNED_IN),
  "GET /programme": to(SIGNED_IN),
  "GET /unavailabilities": to(SIGNED_IN),
  "POST /unavailabilities": own(SIGNED_IN, ["/unavailabilities", unavailability]),
  "PUT /unavailabilities/{id}": own(SIGNED_IN, (ids) => [`/unavailabilities/${ids.unavailability}`, unavailability]),
  "DELETE /unavailabilities/{id}": own(SIGNED_IN, (ids) => `/unavailabilities/${ids.unavailability}`),
  "GET /deviations": to(SIGNED_IN),
  "POST /deviations": own(SIGNED_IN, ["/deviations", deviation]),
  "PUT /deviations/{id}": own(SIGNED_IN, (ids) => [`/deviations/${ids.deviation}`, deviation]),
  "DELETE /deviations/{id}": own(SIGNED_IN, (ids) => `/deviations/${ids.deviation}`),
  "GET /claims": to(SIGNED_IN),
  "POST /claims": own(PARTICIPANT, [
    "/claims",
    { periodStart: toIso(CLEARED), unit: UNIT, block: 1, ground: "clearing", details: "x" },
  ]),
  "GET /claims/{id}": own(SIGNED_IN, (ids) => `/claims/${ids.claim}`),
  "POST /claims/{id}/messages": own(PARTICIPANT, (ids) => [`/claims/${ids.claim}/messages`, { text: "x" }]),
  "POST /claims/{id}/withdrawal": own(PARTICIPANT, (ids) => [`/claims/${ids.claim}/withdrawal`, {}]),
  "POST /attachments": to(PARTICIPANT, ["/attachments?name=a.pdf", samplePdf("x")]),
  "GET /attachments/{id}": own(SIGNED_IN, (ids) => `/attachments/${ids.attachment}`),
  "GET /statements": own(SIGNED_IN, `/statements?participant=${COMPANY}`),
  "GET /statements/{date}": own(SIGNED_IN, `/statements/${DAY}?participant=${COMPANY}`),
  "GET /exports/{file}": own(SIGNED_IN, (ids) => `/exports/receipt-offers.csv?receipt=${ids.receipt}`),
  "PUT /requirements": to(OPERATOR),
  "POST /imports/{kind}": to(OPERATOR, ["/imports/prices", PRICES]),
  "POST /demo/clock": to(OPERATOR),
};
