import { groupBy } from "@/lib/collections";
import type { Locale } from "@/lib/i18n/text";
import type { Fault } from "@/lib/market/fault";
import { type Instant, MINUTE_MS, PERIOD_MS, type Span, spanOfPeriod } from "@/lib/market/periods";
import { ENERGY, PRICE, formatQuantity } from "@/lib/market/quantities";
import { directionOf } from "@/lib/market/terms";
import type { DocumentHeader } from "./offer-file";
import { isFileFault } from "./reading";
import { FLOW_DIRECTIONS } from "./reserve-bid";
import { type XmlContent, writeXml, xmlInterval, xmlSecond } from "./xml";

const NAMESPACES = {
  acknowledgement: "urn:iec62325.351:tc57wg16:451-1:acknowledgementdocument:8:1",
  allocation: "urn:iec62325.351:tc57wg16:451-7:reserveallocationresultdocument:6:4",
};

/** From ENTSO-E's code lists. */
const CODES = {
  systemOperator: "A04",
  serviceProvider: "A46",
  allocationResult: "A38",
  replacementReserveProcess: "A46",
  replacementReserve: "A98",
  accepted: "A01",
  rejected: "A02",
  information: "A95",
  otherError: "999",
};

const REASON_BY_RULE: Record<string, string> = {
  "TIME-1": "A04",
  "NUM-1": "A42",
  "OFFER-1": "A59",
  "OFFER-2": "A64",
  "OFFER-3": "A68",
  "OFFER-4": "A57",
  "OFFER-5": "A59",
  "OFFER-6": "A59",
  "OFFER-7": "A59",
};

const SPAIN: XmlContent = { "@codingScheme": "A01", "#text": "10YES-REE------0" };

export interface Party {
  code: string;
  eic: string | null;
}

interface Envelope {
  id: string;
  createdAt: Instant;
  sender: Party;
  receiver: Party;
}

/** By EIC, or else by its code in Spain's national scheme. */
function partyId({ code, eic }: Party): XmlContent {
  return { "@codingScheme": eic ? "A01" : "NES", "#text": (eic ?? code).slice(0, 16) };
}

function parties({ sender, receiver }: Envelope): XmlContent {
  return {
    "sender_MarketParticipant.mRID": partyId(sender),
    "sender_MarketParticipant.marketRole.type": CODES.systemOperator,
    "receiver_MarketParticipant.mRID": partyId(receiver),
    "receiver_MarketParticipant.marketRole.type": CODES.serviceProvider,
  };
}

export interface Acknowledgement extends Envelope {
  received?: DocumentHeader | null;
  faults: readonly Fault[];
  warnings: readonly Fault[];
}

/** IEC 62325-451-1. A fault of a known bid is listed under that bid; the others, under the document. */
export function writeAcknowledgement(document: Acknowledgement, locale: Locale): string {
  const { id, createdAt, received, faults, warnings } = document;
  const reason = (code: string, { rule, message }: Fault): XmlContent => ({
    code,
    text: `${rule}: ${message[locale]}`.slice(0, 512),
  });
  const refusal = (found: Fault): XmlContent => reason(REASON_BY_RULE[found.rule] ?? CODES.otherError, found);
  const bySeries = groupBy(faults, (found) => (isFileFault(found) ? found.place.series : undefined));
  return writeXml("Acknowledgement_MarketDocument", NAMESPACES.acknowledgement, {
    mRID: id,
    createdDateTime: xmlSecond(createdAt),
    ...parties(document),
    "received_MarketDocument.mRID": received?.id?.slice(0, 60),
    "received_MarketDocument.revisionNumber": /^[1-9]\d{0,2}$/.exec(received?.revision ?? "")?.[0],
    "received_MarketDocument.createdDateTime": received?.createdAt ? xmlSecond(received.createdAt) : undefined,
    Rejected_TimeSeries: [...bySeries].flatMap(([series, own]) =>
      series === undefined ? [] : { mRID: series.slice(0, 60), Reason: own.map(refusal) },
    ),
    Reason: [
      { code: faults.length === 0 ? CODES.accepted : CODES.rejected },
      ...(bySeries.get(undefined) ?? []).map(refusal),
      ...warnings.map((warning) => reason(CODES.information, warning)),
    ],
  });
}

export interface AllocationResult extends Envelope {
  span: Span;
  /** Up is positive. The price is the marginal one. */
  assignments: readonly { unitCode: string; periodStart: Instant; signedTenths: number; priceCents: number }[];
}

/** IEC 62325-451-7: a series for each unit and hour that was assigned energy. */
export function writeAllocationResult(document: AllocationResult): string {
  return writeXml("ReserveAllocationResult_MarketDocument", NAMESPACES.allocation, {
    mRID: document.id,
    revisionNumber: 1,
    type: CODES.allocationResult,
    "process.processType": CODES.replacementReserveProcess,
    ...parties(document),
    createdDateTime: xmlSecond(document.createdAt),
    "reserveBid_Period.timeInterval": xmlInterval(document.span),
    "domain.mRID": SPAIN,
    TimeSeries: document.assignments.map(({ unitCode, periodStart, signedTenths, priceCents }, index) => ({
      mRID: index + 1,
      businessType: CODES.replacementReserve,
      "acquiring_Domain.mRID": SPAIN,
      "connecting_Domain.mRID": SPAIN,
      "quantity_Measurement_Unit.name": "MWH",
      "currency_Unit.name": "EUR",
      "energy_Measurement_Unit.name": "MWH",
      "registeredResource.mRID": { "@codingScheme": "NES", "#text": unitCode.slice(0, 60) },
      "flowDirection.direction": FLOW_DIRECTIONS[directionOf(signedTenths)],
      Period: {
        timeInterval: xmlInterval(spanOfPeriod(periodStart)),
        resolution: `PT${PERIOD_MS / MINUTE_MS}M`,
        Point: {
          position: 1,
          quantity: formatQuantity(Math.abs(signedTenths), ENERGY, "en", false),
          "energy_Price.amount": formatQuantity(priceCents, PRICE, "en", false),
        },
      },
    })),
  });
}
