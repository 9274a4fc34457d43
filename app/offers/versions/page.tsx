import Link from "next/link";
import type { ReactNode } from "react";
import { LadderDiff } from "@/components/offers/ladder-diff";
import { m } from "@/components/offers/messages";
import { Badge } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { Card, Empty, Page } from "@/components/ui/layout";
import { formatDateTime, formatDayPeriod } from "@/lib/i18n/format";
import { readOfferVersions } from "@/lib/offers/offer-versions";
import { isWithdrawn } from "@/lib/offers/standing-offers";
import { editorHref, receiptHref, resultHref } from "@/lib/routes";
import { SIGNED_IN, TRADER, may } from "@/lib/verbs/actor";
import { type PageInput, getT, orNotFound, periodIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.versions);

export default async function OfferVersions(input: PageInput): Promise<ReactNode> {
  const actor = await requireActor(SIGNED_IN);
  const [t, { unit = "", day = "", period = "" }] = await Promise.all([getT(), queryOf(input)]);
  const periodStart = periodIn({ day, period });
  const versions = await orNotFound(readOfferVersions(actor, unit, periodStart));
  return (
    <Page
      title={t(m.versionsOf, { unit })}
      description={formatDayPeriod(periodStart)}
      actions={
        <>
          {may(actor, TRADER) && <LinkButton href={editorHref(unit, periodStart)}>{t(m.editor)}</LinkButton>}
          <LinkButton href={resultHref(periodStart)}>{t(m.seeResult)}</LinkButton>
        </>
      }
    >
      {versions.length === 0 && (
        <Card>
          <Empty title={t(m.noVersions)} />
        </Card>
      )}
      {versions.map((offer, index) => (
        <Card
          key={offer.version}
          title={
            <>
              {t(m.versionNumber, { version: offer.version })}
              {isWithdrawn(offer) ? (
                <Badge tone="warn">{t(m.withdrawn)}</Badge>
              ) : (
                index === 0 && <Badge tone="good">{t(m.stands)}</Badge>
              )}
            </>
          }
          description={[offer.author, formatDateTime(offer.receivedAt, true), t(m[offer.channel])].join(" · ")}
          actions={
            <Link className="link" href={receiptHref(offer.receiptId)}>
              {t(m.receipt)}
            </Link>
          }
        >
          <LadderDiff before={versions[index + 1] ?? null} after={offer} />
        </Card>
      ))}
    </Page>
  );
}
