import { MessageSquareWarning } from "lucide-react";
import type { ReactNode } from "react";
import { LinkButton } from "@/components/ui/button";
import { Countdown } from "@/components/ui/market-clock";
import { draftClaim } from "@/lib/claims/claim-target";
import type { ResultSummary, ResultUnit } from "@/lib/results/current-results";
import { claimHref } from "@/lib/routes";
import { type Actor, SIGNED_IN, isOperator, may, reaches } from "@/lib/verbs/actor";
import { getT, pageNow } from "@/lib/web/page";
import { m } from "./messages";

interface ClaimButtonProps {
  actor: Actor;
  result: Pick<ResultSummary, "periodStart" | "version">;
}

/** For a participant it counts the claim window down; for the operator, the time left to run again. */
export async function ClaimResultButton({ actor, result }: ClaimButtonProps): Promise<ReactNode> {
  if (!may(actor, SIGNED_IN)) return null;
  const target = { periodStart: result.periodStart, version: result.version };
  const [t, now, disputed] = await Promise.all([getT(), pageNow(), draftClaim(actor, target)]);
  const deadline = isOperator(actor) ? disputed.lastRunAt : disputed.windowEndsAt;
  return (
    <LinkButton href={claimHref(target)} prefetch={false}>
      <MessageSquareWarning />
      {t(isOperator(actor) ? m.openAnomaly : m.claim)}
      {now < deadline && (
        <span className="font-normal text-muted" title={t(isOperator(actor) ? m.rerunWindow : m.window)}>
          <Countdown to={deadline} passed={t(m.ended)} />
        </span>
      )}
    </LinkButton>
  );
}

export async function ClaimBlockButton({
  actor,
  result: { periodStart, version },
  unit: { unitCode, participantCode },
  block,
}: ClaimButtonProps & { unit: ResultUnit; block: number }): Promise<ReactNode> {
  if (!reaches(actor, participantCode)) return null;
  const t = await getT();
  return (
    <LinkButton
      small
      variant="ghost"
      prefetch={false}
      href={claimHref({ periodStart, version, unitCode, block })}
      aria-label={t(isOperator(actor) ? m.anomalyBlock : m.claimBlock, { unit: unitCode, block })}
    >
      <MessageSquareWarning />
      {t(isOperator(actor) ? m.anomaly : m.claim)}
    </LinkButton>
  );
}
