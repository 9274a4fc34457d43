import { defineMessages, joinTexts } from "@/lib/i18n/text";
import { type Fault, fault } from "../fault";
import type { Instant } from "../periods";
import { type Assessment, REQUIREMENTS, type Requirement, requirementNames } from "./requirements";

export const APPLICATION_STATES = [
  "draft",
  "submitted",
  "under-review",
  "changes-requested",
  "approved",
  "rejected",
  "withdrawn",
] as const;
export type ApplicationState = (typeof APPLICATION_STATES)[number];

export const WITH_OWNER: ApplicationState[] = ["draft", "changes-requested"];
export const WITH_OPERATOR: ApplicationState[] = ["submitted", "under-review"];
export const OPEN_STATES = [...WITH_OWNER, ...WITH_OPERATOR];

/** ENABLE-4: the states from which each state is reached. */
const REACHED_FROM: Record<ApplicationState, readonly ApplicationState[]> = {
  draft: [],
  submitted: WITH_OWNER,
  "under-review": ["submitted"],
  "changes-requested": WITH_OPERATOR,
  approved: WITH_OPERATOR,
  rejected: WITH_OPERATOR,
  withdrawn: OPEN_STATES,
};

export function canMove(from: ApplicationState, to: ApplicationState): boolean {
  return REACHED_FROM[to].includes(from);
}

export const applicationStateNames = defineMessages<ApplicationState>({
  draft: ["Borrador", "Draft"],
  submitted: ["Presentada", "Submitted"],
  "under-review": ["En revisión", "Under review"],
  "changes-requested": ["Subsanación pedida", "Changes requested"],
  approved: ["Aprobada", "Approved"],
  rejected: ["Denegada", "Rejected"],
  withdrawn: ["Retirada", "Withdrawn"],
});

/** The operator's judgement of one requirement; `met` is `null` until it is given. */
export interface Verdict {
  met: boolean | null;
  comment: string;
}
export type Verdicts = Partial<Record<Requirement, Verdict>>;

const m = defineMessages({
  unconfirmed: ["Falta que el operador lo dé por cumplido.", "The operator has not yet marked it as met."],
});

/** What stands in the way of approval: the portal finds all seven met, and the operator confirms each. */
export function approvalFaults({ identity, gaps }: Assessment, verdicts: Verdicts): Fault[] {
  const ofRequirements = REQUIREMENTS.flatMap((requirement) => {
    const unconfirmed = verdicts[requirement]?.met ? [] : [fault("ENABLE-1", m.unconfirmed)];
    return (gaps[requirement].length > 0 ? gaps[requirement] : unconfirmed).map(({ rule, message }) => ({
      rule,
      message: joinTexts([requirementNames[requirement], message], ". "),
      path: ["verdicts", requirement],
    }));
  });
  return [...identity, ...ofRequirements];
}

export const GROUNDS = ["capacity", "repeated-breach", "quality", "unreported-changes"] as const;
export type Ground = (typeof GROUNDS)[number];

export const groundNames = defineMessages<Ground>({
  capacity: ["Falta de capacidad técnica", "Lack of technical capacity"],
  "repeated-breach": ["Incumplimiento reiterado", "Repeated breach"],
  quality: ["Calidad inadecuada del servicio", "Poor quality of service"],
  "unreported-changes": ["Cambios no comunicados", "Changes not reported"],
});

export type NoticeState = "open" | "answered" | "closed" | "revoked";

/** An answer alone does not resolve a notice: the operator closes it. */
export const UNRESOLVED: NoticeState[] = ["open", "answered"];

export const noticeStateNames = defineMessages<NoticeState>({
  open: ["Abierto", "Open"],
  answered: ["Respondido", "Answered"],
  closed: ["Cerrado", "Closed"],
  revoked: ["Habilitación revocada", "Enablement revoked"],
});

/** ENABLE-5: only after the deadline, with the notice unresolved. */
export function canRevoke({ state, deadline }: { state: NoticeState; deadline: Instant }, now: Instant): boolean {
  return UNRESOLVED.includes(state) && now > deadline;
}
