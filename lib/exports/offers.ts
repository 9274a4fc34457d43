import { and, eq } from "drizzle-orm";
import { db } from "@/db/client";
import { type Channel, offers } from "@/db/schema/offers";
import { units } from "@/db/schema/register";
import { columnNames } from "@/lib/formats/headings";
import { OFFER_COLUMNS, type OfferLine, linesOfOffer } from "@/lib/formats/layouts";
import { instantColumn, periodColumns, textColumn } from "@/lib/formats/table/write-table";
import { writeAcknowledgement } from "@/lib/formats/write-iec";
import { type Locale, defineMessages } from "@/lib/i18n/text";
import { deadlinesIn, phaseAt } from "@/lib/market/schedule";
import { listReceipts, readReceipt } from "@/lib/offers/read-receipts";
import { standingOffers } from "@/lib/offers/standing-offers";
import type { Receipt } from "@/lib/offers/take-submissions";
import { parameterHistory } from "@/lib/operations/parameter-history";
import { type Actor, SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, NEWEST_ROWS, tableExport, xmlExport } from "./export";
import { PORTAL_PARTY, partyOf } from "./parties";

const m = defineMessages({
  receipt: ["Acuse", "Receipt"],
  received: ["Recibido", "Received"],
  sender: ["Remitente", "Sender"],
  channel: ["Vía", "Channel"],
  accepted: ["Aceptado", "Accepted"],
  offers: ["Ofertas", "Offers"],
  faults: ["Errores", "Faults"],
  warnings: ["Avisos", "Warnings"],
  rule: ["Regla", "Rule"],
  message: ["Mensaje", "Message"],
});

const channelNames = defineMessages<Channel>({
  form: ["Editor", "Editor"],
  file: ["Fichero", "File"],
  api: ["API", "API"],
});

/** In order of arrival, so that the file, sent again, keeps it. With `open`, only those that can still be sent. */
async function standingLines({ actor, query, span, now }: Asked): Promise<OfferLine[]> {
  const own = await db()
    .select({ code: units.code })
    .from(units)
    .where(and(reachedBy(actor, units.participantCode), query.unit ? eq(units.code, query.unit) : undefined));
  const codes = own.map((unit) => unit.code);
  const history = await parameterHistory();
  return (await standingOffers(db(), codes, span))
    .filter((offer) => !query.open || phaseAt(deadlinesIn(history, offer.periodStart), now) === "open")
    .sort((a, b) => a.id - b.id)
    .flatMap(linesOfOffer);
}

const receiptAsked = ({ actor, query }: Asked): Promise<Receipt> => readReceipt(actor, query.receipt ?? "");

/** A receipt as an IEC 62325 Acknowledgement. */
export async function acknowledgementOf(actor: Actor, receipt: Receipt, locale: Locale): Promise<string> {
  const { id, receivedAt: createdAt, document: received, faults, warnings } = receipt;
  const receiver = await partyOf(actor, receipt.participantCode);
  return writeAcknowledgement({ id, createdAt, sender: PORTAL_PARTY, receiver, received, faults, warnings }, locale);
}

export const OFFER_EXPORTS = {
  offers: tableExport(SIGNED_IN, standingLines, OFFER_COLUMNS),

  receipts: tableExport(SIGNED_IN, ({ actor }: Asked) => listReceipts(actor, NEWEST_ROWS), [
    textColumn(m.receipt, (row) => row.id),
    instantColumn(m.received, (row) => row.receivedAt),
    textColumn(m.sender, (row) => row.author),
    textColumn(m.channel, (row) => channelNames[row.channel]),
    textColumn(m.accepted, (row) => row.accepted),
    textColumn(m.offers, (row) => row.offerCount),
    textColumn(m.faults, (row) => row.faultCount),
    textColumn(m.warnings, (row) => row.warningCount),
  ]),

  "receipt-offers": tableExport(
    SIGNED_IN,
    async (asked: Asked) => {
      const { id } = await receiptAsked(asked);
      return (await db().select().from(offers).where(eq(offers.receiptId, id)).orderBy(offers.id)).flatMap(
        linesOfOffer,
      );
    },
    OFFER_COLUMNS,
  ),

  "receipt-messages": tableExport(
    SIGNED_IN,
    (asked: Asked) => receiptAsked(asked).then(({ faults, warnings }) => [...faults, ...warnings]),
    [
      textColumn(columnNames.unit, (row) => row.unitCode),
      ...periodColumns<Receipt["faults"][number]>((row) => row.periodStart),
      textColumn(m.rule, (row) => row.rule),
      textColumn(m.message, (row) => row.message),
    ],
  ),

  acknowledgement: xmlExport(SIGNED_IN, async (asked) =>
    acknowledgementOf(asked.actor, await receiptAsked(asked), asked.locale),
  ),
};
