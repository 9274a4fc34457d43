import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Card, Facts } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { keyBy } from "@/lib/collections";
import { formatDateTime } from "@/lib/i18n/format";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import { ENERGY, MONEY, PRICE } from "@/lib/market/quantities";
import { signed } from "@/lib/market/terms";
import { causeNames } from "@/lib/operations/exceptional-terms";
import type { ExceptionalView } from "@/lib/operations/list-exceptional";
import { resultHeadline } from "@/lib/results/headline";
import type { DayPeriod } from "@/lib/results/read-day";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";
import { priceBasis } from "./price-basis";

/** Only what is public (RESULT-2), since every addressee gets it. */
export async function MarketSection({ period: { result, dayAheadCents } }: { period: DayPeriod }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const called: [string, ReactNode][] = result?.direction
    ? [
        [
          t(common.requirement),
          <DirectedEnergy key="" unit signedTenths={signed(result.direction, result.requirementTenths)} />,
        ],
        [t(m.uncovered), <Figure key="" unit value={result.uncoveredTenths} scale={ENERGY} />],
      ]
    : [];
  return (
    <Card title={t(m.market)}>
      <Facts
        items={[
          [t(m.result), t(result ? resultHeadline(result) : m.noResult)],
          ...called,
          [t(m.dayAhead), <Figure key="" unit value={dayAheadCents} scale={PRICE} />],
          [t(m.ground), t(m.groundText)],
          [t(m.issued), formatDateTime(now)],
        ]}
      />
    </Card>
  );
}

export async function AssignmentSection({ row }: { row: ExceptionalView }): Promise<ReactNode> {
  const t = await getT();
  const { value } = row;
  const title = (
    <>
      {row.unitCode} · {row.unitName}
      {row.cancelledAt !== null && (
        <Badge tone="danger">
          {t(m.cancelled)} {formatDateTime(row.cancelledAt)}
        </Badge>
      )}
    </>
  );
  return (
    <Card title={title} className="break-inside-avoid">
      <Facts
        items={[
          [t(common.participant), `${row.participantName} (${row.participantCode})`],
          [t(m.energy), <DirectedEnergy key="" unit signedTenths={row.signedTenths} />],
          [
            t(m.price),
            <>
              <Figure unit value={value?.priceTenThousandths} scale={EXCEPTIONAL_PRICE} />{" "}
              <span className="text-muted">({t(priceBasis(row))})</span>
            </>,
          ],
          [
            t(m.amount),
            <>
              <Figure unit signed value={value?.amountCents} scale={MONEY} />{" "}
              {value && <span className="text-muted">({t(value.amountCents < 0 ? m.pays : m.collects)})</span>}
            </>,
          ],
          [t(m.cause), t(causeNames[row.cause])],
          [
            t(m.details),
            <span key="" className="whitespace-pre-wrap">
              {row.details}
            </span>,
          ],
          [
            t(m.recordedAt),
            <>
              {formatDateTime(row.assignedAt)} {row.afterTheFact && <Badge>{t(m.afterTheFact)}</Badge>}
            </>,
          ],
        ]}
      />
      {value?.worseOff && <p className="text-warn">{t(m.worseOffHint)}</p>}
      {value ? (
        row.provisional && <p className="text-muted">{t(m.provisionalHint)}</p>
      ) : (
        <p className="text-warn">{t(m.noPriceHint)}</p>
      )}
    </Card>
  );
}

export async function JustificationSection({
  rows,
  operator,
}: {
  rows: ExceptionalView[];
  operator: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  const standing = rows.filter((row) => row.cancelledAt === null);
  if (standing.length === 0) return null;
  return (
    <Card title={t(m.justification)} className="break-inside-avoid">
      {[...keyBy(standing, (row) => row.justifiedAt)].map(([sentAt, row]) =>
        sentAt === null ? (
          <p key="owed" className="text-warn">
            {t(m.notJustified)}
          </p>
        ) : (
          <div key={sentAt}>
            <p className="whitespace-pre-wrap wrap-anywhere">{row.justification}</p>
            <p className="mt-2 text-xs text-muted">{t(m.sentToAffected, { time: formatDateTime(sentAt) })}</p>
            {row.regulatorToldAt !== null && (
              <p className="text-xs wrap-anywhere text-muted">
                {t(m.sentToRegulator, { time: formatDateTime(row.regulatorToldAt) })}
                {operator && `: ${row.regulatorReference}`}
              </p>
            )}
          </div>
        ),
      )}
    </Card>
  );
}
