import Link from "next/link";
import type { ReactNode } from "react";
import { Alert } from "@/components/ui/alert";
import { claimName } from "@/lib/claims/claim";
import { listClaims } from "@/lib/claims/read-claims";
import { groundNames } from "@/lib/market/claims";
import type { Instant } from "@/lib/market/periods";
import { claimPageHref } from "@/lib/routes";
import { type Actor, SIGNED_IN, may } from "@/lib/verbs/actor";
import { getT } from "@/lib/web/page";
import { ClaimBadges } from "./claim-badges";
import { m } from "./messages";

interface PeriodClaimsProps {
  actor: Actor;
  periodStart: Instant;
  exceptId?: number;
}

/** The claims on a period that the viewer reaches, so that nobody files or mends the same thing twice. */
export async function PeriodClaims({ actor, periodStart, exceptId }: PeriodClaimsProps): Promise<ReactNode> {
  if (!may(actor, SIGNED_IN)) return null;
  const [t, found] = await Promise.all([getT(), listClaims(actor, { periodStart })]);
  const claims = found.filter((claim) => claim.id !== exceptId);
  if (claims.length === 0) return null;
  return (
    <Alert title={t(m.existing)}>
      <ul>
        {claims.map((claim) => (
          <li key={claim.id} className="flex min-h-6 flex-wrap items-center gap-x-2">
            <Link className="link" href={claimPageHref(claim.id)} prefetch={false}>
              {t(claimName(claim))}
            </Link>
            {[claim.unitCode, t(groundNames[claim.ground])].filter(Boolean).join(" · ")}
            <ClaimBadges claim={claim} />
          </li>
        ))}
      </ul>
    </Alert>
  );
}
