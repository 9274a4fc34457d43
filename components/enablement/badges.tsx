import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { standingNames } from "@/lib/enablement/labels";
import type { Standing } from "@/lib/enablement/standing";
import type { Text } from "@/lib/i18n/text";
import {
  type ApplicationState,
  type NoticeState,
  applicationStateNames,
  noticeStateNames,
} from "@/lib/market/enablement/workflow";
import { Badge, type Tone } from "../ui/badge";
import { Say } from "../ui/locale";

export const STATE_TONES: Record<ApplicationState | NoticeState | Standing["state"], Tone> = {
  draft: "neutral",
  submitted: "accent",
  "under-review": "accent",
  "changes-requested": "warn",
  approved: "good",
  rejected: "danger",
  withdrawn: "neutral",
  open: "warn",
  answered: "accent",
  closed: "good",
  revoked: "danger",
  enabled: "good",
  scheduled: "accent",
  none: "neutral",
};

const NAMES = { ...standingNames, ...applicationStateNames, ...noticeStateNames };

/** The state of an application, of a notice, or of a unit's enablement. */
export function StateBadge({ state }: { state: keyof typeof STATE_TONES }): ReactNode {
  return (
    <Badge tone={STATE_TONES[state]}>
      <Say text={NAMES[state]} />
    </Badge>
  );
}

export function PassBadge({ passed, text }: { passed: boolean; text: Text }): ReactNode {
  return (
    <Badge tone={passed ? "good" : "danger"}>
      {passed ? <Check /> : <X />}
      <Say text={text} />
    </Badge>
  );
}
