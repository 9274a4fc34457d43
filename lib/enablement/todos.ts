import { defineMessages, fill } from "@/lib/i18n/text";
import { WITH_OPERATOR, WITH_OWNER, canRevoke } from "@/lib/market/enablement/workflow";
import { DAY_MS } from "@/lib/market/periods";
import { applicationHref, noticeHref, operatorNoticeHref, reviewHref } from "@/lib/routes";
import type { Todo, TodoSource } from "@/lib/todos/todo";
import { OPERATOR, OWNER } from "@/lib/verbs/actor";
import { listApplications } from "./list-applications";
import { listStandings } from "./list-standings";
import { listNotices } from "./read-notices";
import { holdsEnablement } from "./standing";

const m = defineMessages({
  begin: [
    "Solicite la habilitación de su primera unidad para poder ofertar.",
    "Apply to enable your first unit, so that it can offer.",
  ],
  finish: ["Termine y envíe la solicitud de habilitación de {unit}.", "Finish and send the application for {unit}."],
  mend: [
    "Subsane la solicitud de habilitación de {unit}.",
    "Make the changes asked for in the application for {unit}.",
  ],
  answer: ["Responda al aviso de deficiencia de {unit}.", "Answer the deficiency notice for {unit}."],
  review: [
    "Revise la solicitud de habilitación de {unit} ({company}).",
    "Review the application for {unit} ({company}).",
  ],
  answered: [
    "Valore la respuesta al aviso de deficiencia de {unit}.",
    "Weigh the answer to the deficiency notice for {unit}.",
  ],
  overdue: [
    "Ha vencido el plazo del aviso de deficiencia de {unit}: ciérrelo, amplíelo o revoque.",
    "The deadline of the deficiency notice for {unit} has passed: close it, extend it or revoke.",
  ],
});

export const ownerEnablementTodos: TodoSource = {
  access: OWNER,
  async list(actor, now): Promise<Todo[]> {
    const [applications, notices, standings] = await Promise.all([
      listApplications(actor, { states: [...WITH_OWNER, ...WITH_OPERATOR] }),
      listNotices(actor, { unresolved: true }),
      listStandings(actor),
    ]);
    if (applications.length === 0 && !standings.some(holdsEnablement))
      return [{ text: m.begin, href: "/enablement", urgency: "soon" }];
    return [
      ...applications
        .filter(({ state }) => WITH_OWNER.includes(state))
        .map(({ id, state, unitCode: unit }): Todo => ({
          text: fill(state === "draft" ? m.finish : m.mend, { unit }),
          href: applicationHref(id),
          urgency: state === "draft" ? "later" : "soon",
        })),
      ...notices
        .filter(({ state }) => state === "open")
        .map(({ id, deadline, unitCode: unit }): Todo => ({
          text: fill(m.answer, { unit }),
          href: noticeHref(id),
          urgency: deadline - now < DAY_MS ? "now" : "soon",
          dueAt: deadline,
        })),
    ];
  },
};

export const operatorEnablementTodos: TodoSource = {
  access: OPERATOR,
  async list(actor, now): Promise<Todo[]> {
    const [applications, notices] = await Promise.all([
      listApplications(actor, { states: WITH_OPERATOR }),
      listNotices(actor, { unresolved: true }),
    ]);
    return [
      ...applications
        .filter(({ assignee, assigneeId }) => assignee === null || assigneeId === actor.userId)
        .map(({ id, company, unitCode: unit }): Todo => ({
          text: fill(m.review, { unit, company }),
          href: reviewHref(id),
          urgency: "soon",
        })),
      ...notices
        .filter((notice) => notice.state === "answered" || canRevoke(notice, now))
        .map((notice): Todo => ({
          text: fill(canRevoke(notice, now) ? m.overdue : m.answered, { unit: notice.unitCode }),
          href: operatorNoticeHref(notice.id),
          urgency: "soon",
        })),
    ];
  },
};
