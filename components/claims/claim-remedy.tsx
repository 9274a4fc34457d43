import Link from "next/link";
import type { ReactNode } from "react";
import { worthText } from "@/components/results/result-stats";
import { Alert } from "@/components/ui/alert";
import type { ClaimThread } from "@/lib/claims/read-claims";
import { dayOf } from "@/lib/market/periods";
import { resultHref, withQuery } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

/** What upholding the claim brought: a new version, adjustments, or both. */
export async function ClaimRemedy({ claim }: { claim: ClaimThread }): Promise<ReactNode> {
  const { periodStart, rerunVersion: version, adjustments } = claim;
  if (version === null && adjustments.length === 0) return null;
  const t = await getT();
  const month = dayOf(periodStart).slice(0, 7);
  return (
    <Alert tone="good" title={t(m.remedy)}>
      {version !== null && (
        <p>
          {t(m.rerunDone)}{" "}
          <Link className="link" href={withQuery(resultHref(periodStart), { version })}>
            {t(m.seeVersion, { version })}
          </Link>
        </p>
      )}
      {adjustments.map(({ id, participantCode: participant, amountCents }) => (
        <p key={id}>
          {t(m.adjusted, { participant, worth: worthText(amountCents) })}{" "}
          <Link className="link" href={withQuery("/statements", { month, participant })}>
            {t(m.seeStatements)}
          </Link>
        </p>
      ))}
    </Alert>
  );
}
