import { isDeepStrictEqual } from "node:util";
import { eq } from "drizzle-orm";
import { db } from "@/db/client";
import { type OfferFault, receipts } from "@/db/schema/offers";
import { units } from "@/db/schema/register";
import { cellKey, keyBy } from "@/lib/collections";
import {
  type FileOffer,
  type OfferFile,
  type OfferRow,
  groupOffers,
  placeInFile,
  rowAt,
} from "@/lib/formats/offer-file";
import { inFileOrder, readOffers } from "@/lib/formats/offers";
import { at } from "@/lib/formats/reading";
import { attempt, unwrap } from "@/lib/market/fault";
import { PERIOD_MS, toIso } from "@/lib/market/periods";
import { ENERGY, PRICE, isFault, toNumber } from "@/lib/market/quantities";
import type { Block } from "@/lib/market/terms";
import { type Offer, latestOffers } from "@/lib/offers/standing-offers";
import type { OfferJson } from "@/lib/offers/submission";
import { checkOffers, submitOffers } from "@/lib/offers/submit-offers";
import type { Receipt } from "@/lib/offers/take-submissions";
import { type Actor, memberOf } from "@/lib/verbs/actor";
import { compareRows } from "@/lib/verbs/changes";
import { type Importer, placed } from "./importer";
import { OFFER_SUMMARY_COLUMNS, type OfferSummary } from "./offer-summary";
import { NOTHING, summarise } from "./report";

/** A file that cannot be read at all is still a submission, and gets its receipt. */
async function readLeniently(file: Uint8Array): Promise<OfferFile> {
  const read = await attempt(() => readOffers(file));
  return read.ok ? read.value : { rows: [], warnings: [], faults: read.faults.map((found) => placed(found)) };
}

/** The codes of the actor's units, by code and by EIC. */
async function ownCodes(actor: Actor): Promise<Map<string, string>> {
  const own = await db()
    .select()
    .from(units)
    .where(eq(units.participantCode, memberOf(actor).participantCode));
  const byEic = own.map(({ code, eic }) => [eic ?? code, code] as const);
  return new Map([...byEic, ...own.map(({ code }) => [code, code] as const)]);
}

function toJson({ unitCode, periodStart, up, down }: FileOffer): OfferJson {
  const block = ({ number, energy, price, indivisible }: OfferRow): NonNullable<OfferJson["up"]>[number] => ({
    block: number,
    energyMWh: typeof energy === "number" ? toNumber(energy, ENERGY) : null,
    price: typeof price === "number" ? toNumber(price, PRICE) : null,
    indivisible,
  });
  return { unit: unitCode, periodStart: toIso(periodStart), up: up.map(block), down: down.map(block) };
}

/** Gives a rule's fault its place in the file. A figure that could not be read was sent as missing: say why instead. */
function restater(offers: readonly FileOffer[]): (found: OfferFault) => OfferFault {
  return (found) => {
    const row = rowAt(offers, found.path);
    const figure = { energyMWh: row?.energy, price: row?.price }[String(found.path[4])];
    const cause = isFault(figure) ? { rule: figure.rule, message: figure.message } : {};
    return at(placeInFile(offers, found.path), { ...found, ...cause });
  };
}

function toSummary({ unitCode, periodStart, up, down }: FileOffer): OfferSummary {
  const block = (row: OfferRow): Block => ({
    energyTenths: Number(row.energy),
    priceCents: Number(row.price),
    indivisible: row.indivisible,
  });
  return { unitCode, periodStart, up: up.map(block), down: down.map(block) };
}

async function standingFor(offers: readonly FileOffer[], own: Map<string, string>): Promise<Offer[]> {
  const periods = offers.map((offer) => offer.periodStart).sort((a, b) => a - b);
  const span = { startsAt: periods[0] ?? 0, endsAt: (periods.at(-1) ?? 0) + PERIOD_MS };
  const known = keyBy(await latestOffers(db(), [...own.values()], span), cellKey);
  return offers.flatMap((offer) => known.get(cellKey(offer)) ?? []);
}

/** The receipt of this very file, if all that it sent still stands. To send it again would only lose its place (CLEAR-3). */
async function receiptOfRepeat(standing: Offer[], sender: Partial<Receipt>): Promise<Receipt | null> {
  const [first] = standing;
  const inOrder = standing.toSorted((a, b) => a.id - b.id);
  if (!first || standing.some((offer) => offer.receiptId !== first.receiptId)) return null;
  const [receipt] = await db().select().from(receipts).where(eq(receipts.id, first.receiptId));
  const same = receipt?.channel === sender.channel && receipt?.document?.id === sender.document?.id;
  return same && receipt?.offerCount === standing.length && isDeepStrictEqual(standing, inOrder) ? receipt : null;
}

/** OFFER-8: the whole file is one submission, judged by the verb that judges the editor's and the API's. */
export const importOffers: Importer = async (actor, { file, confirm, requestKey, channel = "file", onProgress }) => {
  onProgress?.({ stage: "reading" });
  const [read, own] = [await readLeniently(file), await ownCodes(actor)];
  const offers = groupOffers(read.rows.map((row) => ({ ...row, unitCode: own.get(row.unitCode) ?? row.unitCode })));
  onProgress?.({ stage: "applying", total: read.rows.length });

  const standing = await standingFor(offers, own);
  const changes = compareRows<OfferSummary>(standing, offers.map(toSummary), cellKey);
  const input = { offers: offers.map(toJson), readFaults: read.faults, restate: restater(offers) };
  const sender = { channel, requestKey, document: read.document ?? null };
  const repeat = changes.changes.length === 0 ? await receiptOfRepeat(standing, sender) : null;
  const checked = !confirm || repeat ? unwrap(await checkOffers(actor, input)) : null;
  const send = async (): Promise<Receipt> =>
    repeat && checked?.faults.length === 0 ? repeat : unwrap(await submitOffers(actor, { ...input, ...sender }));
  const receipt = confirm ? await send() : null;

  const { faults = [], warnings = [] } = receipt ?? checked ?? {};
  const seen = { ...NOTHING, read: read.rows.length, receipt };
  if (faults.length > 0)
    return { ...seen, status: "refused", faults: inFileOrder(faults.map((found) => placed(found))) };
  return {
    ...seen,
    ...summarise(changes, OFFER_SUMMARY_COLUMNS),
    status: confirm ? "stored" : "checked",
    warnings: inFileOrder([...read.warnings, ...warnings.map((found) => placed(found))]),
  };
};
