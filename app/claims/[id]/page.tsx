import type { ReactNode } from "react";
import { ClaimBadges } from "@/components/claims/claim-badges";
import { ClaimCorrections } from "@/components/claims/claim-corrections";
import { ClaimEvidence } from "@/components/claims/claim-evidence";
import { ClaimReceipt } from "@/components/claims/claim-receipt";
import { ClaimRemedy } from "@/components/claims/claim-remedy";
import { ClaimSteps } from "@/components/claims/claim-steps";
import { ClaimThread } from "@/components/claims/claim-thread";
import { m } from "@/components/claims/messages";
import { PeriodClaims } from "@/components/claims/period-claims";
import { RerunPreview } from "@/components/claims/rerun-preview";
import { StatementEvidence } from "@/components/claims/statement-evidence";
import { Alert } from "@/components/ui/alert";
import { buttonClass } from "@/components/ui/button";
import { Page } from "@/components/ui/layout";
import { claimName } from "@/lib/claims/claim";
import { previewRerun } from "@/lib/claims/preview-rerun";
import { readClaim } from "@/lib/claims/read-claims";
import { readEvidence } from "@/lib/claims/read-evidence";
import { formatDayPeriod } from "@/lib/i18n/format";
import { awaitsAdmission, groundNames, isOpen, stateAfter } from "@/lib/market/claims";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, getT, idIn, orNotFound, pageNow, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.claims);

export default async function ClaimPage(input: PageInput<{ id: string }>): Promise<ReactNode> {
  const [t, actor, query, { id }] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input), input.params]);
  const claim = await orNotFound(readClaim(actor, idIn(id)));
  const operator = isOperator(actor);
  const mendable = operator && isOpen(claim.state) && claim.resultVersion !== null;
  const [evidence, preview] = await Promise.all([
    readEvidence(actor, claim, query.unit),
    mendable ? previewRerun(actor, claim.periodStart) : null,
  ]);
  const rerunnable = preview && stateAfter(claim, "uphold") && (await pageNow()) < claim.lastRunAt;
  return (
    <Page
      back={{ href: "/claims", label: t(m.claims) }}
      title={
        <>
          {t(claimName(claim))}
          <ClaimBadges claim={claim} />
        </>
      }
      description={`${t(groundNames[claim.ground])} · ${formatDayPeriod(claim.periodStart)}`}
      actions={
        <>
          {rerunnable && (
            <a href="#corrections" className={buttonClass({ variant: "primary" })}>
              {t(m.toCorrections)}
            </a>
          )}
          <ClaimSteps actor={actor} claim={claim} />
        </>
      }
    >
      {operator && awaitsAdmission(claim) && <Alert tone="warn">{t(m.admitFirst)}</Alert>}
      {!operator && claim.state === "awaiting-information" && <Alert tone="warn">{t(m.yourTurn)}</Alert>}
      <ClaimRemedy claim={claim} />
      <ClaimReceipt claim={claim} />
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,1fr)_minmax(0,2.2fr)]">
        <ClaimThread claim={claim} />
        <div className="flex min-w-0 flex-col gap-4">
          <StatementEvidence actor={actor} claim={claim} />
          {evidence && <ClaimEvidence claim={claim} evidence={evidence} />}
          <PeriodClaims actor={actor} periodStart={claim.periodStart} exceptId={claim.id} />
        </div>
      </div>
      {preview && (
        <div id="corrections" className="flex scroll-mt-20 flex-col gap-4">
          {evidence?.shown && <ClaimCorrections actor={actor} unit={evidence.shown.unit} preview={preview} />}
          <RerunPreview claim={claim} preview={preview} />
        </div>
      )}
    </Page>
  );
}
