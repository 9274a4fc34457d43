import type { ReactNode } from "react";
import { ClaimDeadlines } from "@/components/claims/claim-deadlines";
import { ClaimForm } from "@/components/claims/claim-form";
import { m } from "@/components/claims/messages";
import { PeriodChooser } from "@/components/claims/period-chooser";
import { PeriodClaims } from "@/components/claims/period-claims";
import { FaultsAlert } from "@/components/ui/alert";
import { Card, Page } from "@/components/ui/layout";
import { claimSubject } from "@/lib/claims/claim";
import { draftClaim } from "@/lib/claims/claim-target";
import { formatDayPeriod } from "@/lib/i18n/format";
import { attempt } from "@/lib/market/fault";
import type { ClaimTarget } from "@/lib/routes";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { type PageInput, type Query, dayIn, getT, idIn, periodIn, queryOf, titled } from "@/lib/web/page";
import { requireActor } from "@/lib/web/session";

export const generateMetadata = titled(m.newClaim);

/** Reads back what `claimHref` wrote. */
function targetIn({ day, period, version, unit, block, run, concept, line }: Query): ClaimTarget | null {
  if (!day || !period) return null;
  const number = (text?: string): number | null => (text ? idIn(text) : null);
  const place = { unitCode: unit || null, block: number(block), concept: concept || null, lineKey: line || null };
  return { periodStart: periodIn({ day, period }), version: number(version), runId: number(run), ...place };
}

export default async function NewClaim(input: PageInput): Promise<ReactNode> {
  const [t, actor, query] = await Promise.all([getT(), requireActor(SIGNED_IN), queryOf(input)]);
  const anomaly = isOperator(actor);
  const target = targetIn(query);
  const draft = target && (await attempt(() => draftClaim(actor, target)));
  return (
    <Page
      narrow
      back={{ href: "/claims", label: t(m.claims) }}
      title={t(anomaly ? m.openAnomaly : m.newClaim)}
      description={anomaly && t(m.anomalyHint)}
    >
      {draft?.ok === false && <FaultsAlert faults={draft.faults} />}
      {target && draft?.ok ? (
        <>
          <ClaimDeadlines
            windowEndsAt={anomaly ? null : draft.value.windowEndsAt}
            lastRunAt={draft.value.kind === "result" ? draft.value.lastRunAt : null}
          />
          <Card
            title={formatDayPeriod(target.periodStart)}
            description={t(claimSubject({ ...draft.value.place, unitCode: target.unitCode }))}
          >
            <ClaimForm key={JSON.stringify(target)} target={target} disputed={draft.value} anomaly={anomaly} />
          </Card>
          <PeriodClaims actor={actor} periodStart={target.periodStart} />
        </>
      ) : (
        <PeriodChooser day={await dayIn(query)} />
      )}
    </Page>
  );
}
