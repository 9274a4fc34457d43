import Link from "next/link";
import type { ReactNode } from "react";
import { UnitResult } from "@/components/results/unit-result";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { QuerySelect } from "@/components/ui/navigation";
import type { Claim } from "@/lib/claims/claim";
import type { Evidence, UnitEvidence } from "@/lib/claims/read-evidence";
import { formatDateTime } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import { type UnitLimits, roomOf } from "@/lib/market/limits";
import { ENERGY } from "@/lib/market/quantities";
import type { Direction } from "@/lib/market/terms";
import { isWithdrawn } from "@/lib/offers/standing-offers";
import { resultHeadline } from "@/lib/results/headline";
import { receiptHref, resultHref, withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const FIGURES: [name: Text, pick: (limits: UnitLimits, direction: Direction) => number | null][] = [
  [m.programme, (limits) => limits.programmeTenths],
  [m.securityMin, (limits) => limits.securityMinTenths],
  [m.securityMax, (limits) => limits.securityMaxTenths],
  [m.available, (limits) => limits.availableTenths],
  [m.maximum, (limits) => limits.maxTenths],
  [m.capacity, (limits) => limits.capacityTenths],
  [m.room, (limits, direction) => roomOf(limits, direction).tenths],
];

async function LimitsTable({
  used,
  today,
  direction,
}: {
  used: UnitLimits;
  today: UnitLimits | null;
  direction: Direction;
}): Promise<ReactNode> {
  const t = await getT();
  const changed = (pick: (typeof FIGURES)[number][1]): boolean =>
    !!today && pick(today, direction) !== pick(used, direction);
  return (
    <Table label={t(m.limits)} className="border-t">
      <thead>
        <tr>
          <th>{t(m.limits)}</th>
          {FIGURES.map(([name]) => (
            <th key={name.en} className="num !whitespace-normal">
              {t(name)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {(
          [
            [m.used, used],
            [m.today, today],
          ] as const
        ).map(([name, limits]) => (
          <tr key={name.en}>
            <th scope="row">{t(name)}</th>
            {FIGURES.map(([figure, pick]) => (
              <td key={figure.en} className={`num last:font-semibold ${changed(pick) ? "bg-warn-soft" : ""}`}>
                <Figure value={limits && pick(limits, direction)} scale={ENERGY} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

async function OfferLine({ offer }: Pick<UnitEvidence, "offer">): Promise<ReactNode> {
  const t = await getT();
  if (!offer) return <p>{t(m.noOffer)}</p>;
  return (
    <p>
      {t(isWithdrawn(offer) ? m.withdrawnOffer : m.offerLine, {
        version: offer.version,
        time: formatDateTime(offer.receivedAt, true),
      })}{" "}
      <Link className="link" href={receiptHref(offer.receiptId)} prefetch={false}>
        {t(m.seeReceipt)}
      </Link>
    </p>
  );
}

/** One unit's offer, its receipt, what became of each block, and its limits as used and as they are now. */
export async function ClaimEvidence({ claim, evidence }: { claim: Claim; evidence: Evidence }): Promise<ReactNode> {
  const t = await getT();
  const { result, units, shown } = evidence;
  const { direction, version, curve, marginalPriceCents } = result;
  const disputedBlock = claim.unitCode === shown?.unit.code ? claim.block : null;
  return (
    <Card
      flush
      title={
        <>
          {t(m.asUsed, { version })}
          {version < result.latestVersion && (
            <Badge tone="warn">{t(m.replaced, { version: result.latestVersion })}</Badge>
          )}
        </>
      }
      description={
        <>
          {t(resultHeadline(result))}{" "}
          <Link className="link" href={withQuery(resultHref(result.periodStart), { version })} prefetch={false}>
            {t(m.seeResult)}
          </Link>
        </>
      }
      actions={
        shown && (
          <QuerySelect
            name="unit"
            label={t(common.unit)}
            value={shown.unit.code}
            options={units.map(({ code }) => ({ value: code, label: code }))}
          />
        )
      }
    >
      {shown && (
        <div className="px-4 py-2.5">
          <OfferLine offer={shown.offer} />
          {!shown.part && <p>{t(m.notInBook, { unit: shown.unit.code })}</p>}
        </div>
      )}
      {shown?.part && direction && (
        <>
          <div>
            <UnitResult
              unit={shown.part}
              margin={{ direction, curve, marginalPriceCents }}
              blockAction={(block) => block === disputedBlock && <Badge tone="warn">{t(m.disputed)}</Badge>}
            />
          </div>
          <LimitsTable used={shown.part.entry} today={shown.today} direction={direction} />
        </>
      )}
    </Card>
  );
}
