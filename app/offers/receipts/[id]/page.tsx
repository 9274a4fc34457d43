import Link from "next/link";
import type { ReactNode } from "react";
import { ExportLinks, XmlLink } from "@/components/files/export-links";
import { exportWords } from "@/components/files/export-words";
import { LadderDiff } from "@/components/offers/ladder-diff";
import { m } from "@/components/offers/messages";
import { OfferFaults } from "@/components/offers/offer-faults";
import { ReceiptBadge } from "@/components/offers/receipt-badge";
import { Badge } from "@/components/ui/badge";
import { Card, Facts, Page } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, PrintButton } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { offersOfReceipt, readReceipt } from "@/lib/offers/read-receipts";
import { isWithdrawn } from "@/lib/offers/standing-offers";
import { versionsHref } from "@/lib/routes";
import { PARTICIPANT, SIGNED_IN, may } from "@/lib/verbs/actor";
import { type PageInput, getT, orNotFound, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.receipt);

export default async function OneReceipt(input: PageInput<{ id: string }>): Promise<ReactNode> {
  const actor = await requireActor(SIGNED_IN);
  const [t, query, { id }] = await Promise.all([getT(), queryOf(input), input.params]);
  const receipt = await orNotFound(readReceipt(actor, id));
  const page = pageIn(query);
  const window = pageWindow(page);
  const { rows: offers, more: moreOffers } = pageOf(await offersOfReceipt(receipt, window));
  const notes = receipt.accepted ? receipt.warnings : receipt.faults;
  const { rows: shownNotes, more: moreNotes } = pageOf(notes.slice(window.offset));

  return (
    <Page
      back={may(actor, PARTICIPANT) ? { href: "/offers/receipts", label: t(m.receipts) } : undefined}
      title={
        <>
          {t(m.receipt)}
          <ReceiptBadge accepted={receipt.accepted} />
        </>
      }
      description={!receipt.accepted && t(m.refusedHint)}
      actions={
        <>
          <XmlLink name="acknowledgement" query={{ receipt: id }} label={t(exportWords.acknowledgement)} />
          <PrintButton />
        </>
      }
    >
      <Card>
        <Facts
          items={[
            [t(m.received), formatDateTime(receipt.receivedAt, true)],
            [t(m.sentBy), `${receipt.author} · ${receipt.participantCode}`],
            [t(m.channel), t(m[receipt.channel])],
            [t(m.offers), receipt.offerCount],
            [
              t(m.reference),
              <span key="id" className="font-mono text-xs">
                {receipt.id}
              </span>,
            ],
          ]}
        />
      </Card>
      {shownNotes.length > 0 && (
        <Card
          title={`${t(receipt.accepted ? m.warnings : m.faults)} (${notes.length})`}
          actions={<ExportLinks name="receipt-messages" query={{ receipt: id }} />}
        >
          <OfferFaults faults={shownNotes} />
        </Card>
      )}
      {offers.length > 0 && (
        <Card flush title={t(m.offers)} actions={<ExportLinks name="receipt-offers" query={{ receipt: id }} />}>
          <ul className="divide-y">
            {offers.map(({ offer, replaced }) => (
              <li key={offer.id} className="grid break-inside-avoid gap-2 px-4 py-2.5 lg:grid-cols-[15rem_1fr]">
                <div>
                  <Link
                    className="link font-medium"
                    prefetch={false}
                    href={versionsHref(offer.unitCode, offer.periodStart)}
                  >
                    {offer.unitCode}
                  </Link>{" "}
                  <Badge>
                    {t(common.version)} {offer.version}
                  </Badge>{" "}
                  {isWithdrawn(offer) && <Badge tone="warn">{t(m.withdrawn)}</Badge>}
                  <p className="text-xs text-muted">{formatDayPeriod(offer.periodStart)}</p>
                </div>
                <LadderDiff before={replaced} after={offer} />
              </li>
            ))}
          </ul>
        </Card>
      )}
      <Pager page={page} more={moreOffers || moreNotes} />
    </Page>
  );
}
