import Link from "next/link";
import type { ReactNode } from "react";
import { ExportLinks } from "@/components/files/export-links";
import { m } from "@/components/offers/messages";
import { ReceiptBadge } from "@/components/offers/receipt-badge";
import { Card, Empty, Page, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager } from "@/components/ui/navigation";
import { pageOf, pageWindow } from "@/db/paging";
import { formatDateTime } from "@/lib/i18n/format";
import { listReceipts } from "@/lib/offers/read-receipts";
import { receiptHref } from "@/lib/routes";
import { PARTICIPANT } from "@/lib/verbs/actor";
import { type PageInput, getT, pageIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.receipts);

export default async function Receipts(input: PageInput): Promise<ReactNode> {
  const actor = await requireActor(PARTICIPANT);
  const [t, query] = await Promise.all([getT(), queryOf(input)]);
  const page = pageIn(query);
  const { rows: receipts, more } = pageOf(await listReceipts(actor, pageWindow(page)));
  return (
    <Page title={t(m.receipts)} description={t(m.receiptsHint)}>
      <Card flush actions={<ExportLinks name="receipts" />}>
        {receipts.length === 0 ? (
          <Empty title={t(m.noReceipts)} />
        ) : (
          <Table label={t(m.receipts)}>
            <thead>
              <tr>
                {[m.received, common.state, m.sentBy, m.channel].map((heading) => (
                  <th key={heading.en}>{t(heading)}</th>
                ))}
                {[m.offers, m.faults, m.warnings].map((heading) => (
                  <th key={heading.en} className="num">
                    {t(heading)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {receipts.map((receipt) => (
                <tr key={receipt.id}>
                  <th scope="row" className="whitespace-nowrap">
                    <Link className="link" prefetch={false} href={receiptHref(receipt.id)}>
                      {formatDateTime(receipt.receivedAt, true)}
                    </Link>
                  </th>
                  <td>
                    <ReceiptBadge accepted={receipt.accepted} />
                  </td>
                  <td>{receipt.author}</td>
                  <td>{t(m[receipt.channel])}</td>
                  <td className="num">{receipt.offerCount}</td>
                  <td className="num">{receipt.faultCount}</td>
                  <td className="num">{receipt.warningCount}</td>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
        <Pager page={page} more={more} />
      </Card>
    </Page>
  );
}
