import type { ReactNode } from "react";
import { Badge, type Tone } from "@/components/ui/badge";
import { Say } from "@/components/ui/locale";
import { type ClaimStanding, type ClaimState, claimStateNames, isOutOfTime } from "@/lib/market/claims";
import { m } from "./messages";

const TONES: Record<ClaimState, Tone> = {
  filed: "accent",
  "under-review": "accent",
  "awaiting-information": "warn",
  upheld: "good",
  rejected: "danger",
  withdrawn: "neutral",
};

export function ClaimBadges({ claim }: { claim: ClaimStanding }): ReactNode {
  return (
    <span className="inline-flex gap-1 tracking-normal">
      <Badge tone={TONES[claim.state]}>
        <Say text={claimStateNames[claim.state]} />
      </Badge>
      {isOutOfTime(claim) && (
        <Badge tone={claim.admittedAt === null ? "warn" : "neutral"}>
          <Say text={claim.admittedAt === null ? m.outOfTime : m.admittedLate} />
        </Badge>
      )}
    </span>
  );
}
