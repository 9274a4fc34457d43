import Link from "next/link";
import type { ReactNode } from "react";
import { Table } from "@/components/ui/layout";
import { Countdown } from "@/components/ui/market-clock";
import { common } from "@/components/ui/messages";
import { claimNumber, claimSubject } from "@/lib/claims/claim";
import type { ListedClaim } from "@/lib/claims/read-claims";
import { formatDateTime, formatDay, formatPeriod } from "@/lib/i18n/format";
import { groundNames } from "@/lib/market/claims";
import { dayOf } from "@/lib/market/periods";
import { claimPageHref } from "@/lib/routes";
import { getT, pageNow } from "@/lib/web/page";
import { ClaimBadges } from "./claim-badges";
import { m } from "./messages";

interface ClaimsTableProps {
  claims: ListedClaim[];
  open: boolean;
  operator: boolean;
}

export async function ClaimsTable({ claims, open, operator }: ClaimsTableProps): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  return (
    <Table exportable={false} label={t(m.claims)}>
      <thead>
        <tr>
          <th>{t(m.number)}</th>
          {open && <th>{t(m.rerunLeft)}</th>}
          <th>{t(common.state)}</th>
          {operator && <th>{t(common.participant)}</th>}
          <th>{t(common.period)}</th>
          <th>{t(m.ground)}</th>
          <th>{t(m.filedAt)}</th>
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {claims.map((claim) => (
          <tr key={claim.id}>
            <th scope="row">
              <Link className="link" href={claimPageHref(claim.id)} prefetch={false}>
                {claimNumber(claim)}
              </Link>
            </th>
            {open && (
              <td className={now < claim.lastRunAt ? "font-semibold text-danger" : "text-muted"}>
                <Countdown to={claim.lastRunAt} passed={t(m.ended)} />
              </td>
            )}
            <td>
              <ClaimBadges claim={claim} />
            </td>
            {operator && <td>{claim.participantCode ?? <span className="text-muted">{t(m.anomaly)}</span>}</td>}
            <td>
              {formatPeriod(claim.periodStart)}
              <span className="block text-xs text-muted">{formatDay(dayOf(claim.periodStart))}</span>
            </td>
            <td>
              {t(groundNames[claim.ground])}
              <span className="block text-xs text-muted">{t(claimSubject(claim))}</span>
            </td>
            <td className="text-muted">{formatDateTime(claim.filedAt)}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
