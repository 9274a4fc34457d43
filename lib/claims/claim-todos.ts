import { type Text, defineMessages, fill } from "@/lib/i18n/text";
import { awaitsAdmission, groundNames } from "@/lib/market/claims";
import type { Instant } from "@/lib/market/periods";
import { claimPageHref } from "@/lib/routes";
import type { Todo, TodoSource } from "@/lib/todos/todo";
import { SIGNED_IN, isOperator } from "@/lib/verbs/actor";
import { claimTitle } from "./claim";
import { type ListedClaim, claimQueue } from "./read-claims";

const m = defineMessages({
  answer: ["{claim}: responda al operador.", "{claim}: answer the operator."],
  admit: [
    "{claim}: {participant} la presentó fuera de plazo; decida si la admite.",
    "{claim}: decide whether to admit it; {participant} filed it out of time.",
  ],
  decide: ["{claim}, de {participant}: resuélvala. {ground}.", "{claim}, from {participant}: decide it. {ground}."],
  anomaly: ["{claim}: resuélvala. {ground}.", "{claim}: decide it. {ground}."],
  more: [
    "{count, plural, one {Hay # reclamación más} other {Hay # reclamaciones más}} por atender.",
    "{count, plural, one {# more claim needs} other {# more claims need}} attention.",
  ],
});

const MOST_LISTED = 8;

function todoOf(claim: ListedClaim, task: Text, now: Instant): Todo {
  const text = fill(task, {
    claim: claimTitle(claim),
    participant: claim.participantCode ?? "",
    ground: groundNames[claim.ground],
  });
  const href = claimPageHref(claim.id);
  return now < claim.lastRunAt
    ? { text, href, urgency: "now", dueAt: claim.lastRunAt }
    : { text, href, urgency: "soon" };
}

function operatorTask(claim: ListedClaim, now: Instant): Text | null {
  // While a re-run is still possible, the operator cannot afford to wait for an answer.
  if (claim.state === "awaiting-information" && now >= claim.lastRunAt) return null;
  if (claim.kind === "anomaly") return m.anomaly;
  return awaitsAdmission(claim) ? m.admit : m.decide;
}

const claimantTask = (claim: ListedClaim): Text | null => (claim.state === "awaiting-information" ? m.answer : null);

/** Each open claim, for the side whose turn it is. */
export const claimTodos: TodoSource = {
  access: SIGNED_IN,
  async list(actor, now) {
    const todos = (await claimQueue(actor)).flatMap((claim) => {
      const task = isOperator(actor) ? operatorTask(claim, now) : claimantTask(claim);
      return task ? todoOf(claim, task, now) : [];
    });
    if (todos.length <= MOST_LISTED) return todos;
    const rest: Todo = { text: fill(m.more, { count: todos.length - MOST_LISTED }), href: "/claims", urgency: "soon" };
    return [...todos.slice(0, MOST_LISTED), rest];
  },
};
