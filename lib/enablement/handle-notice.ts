import { z } from "zod";
import { attach } from "@/lib/attachments/attach";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { refuse } from "@/lib/market/fault";
import { instant, reason, rowId } from "@/lib/market/input";
import { OPERATOR, isOperator } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { lockUnresolved, stepNotice } from "./notice";
import { OWNER_OR_OPERATOR, messageInput } from "./write-message";

const m = defineMessages({
  answered: ["el titular ha respondido.", "the owner has answered."],
  replied: ["el operador ha escrito y espera respuesta.", "the operator has written and awaits an answer."],
  extended: ["plazo ampliado hasta el {deadline}.", "deadline extended to {deadline}."],
  notLater: ["El nuevo plazo debe terminar después del {after}.", "The new deadline must be after {after}."],
  closed: ["cerrado; la habilitación sigue en vigor.", "closed; the enablement stands."],
});

/** The owner's message is its answer. The operator's hands the notice back to the owner. */
export const writeToNotice = defineVerb({
  access: OWNER_OR_OPERATOR,
  input: messageInput,
  async run(work, { id, body, attachments }): Promise<void> {
    const notice = await lockUnresolved(work, id);
    const content = { body, attachments: await attach(work, attachments, notice.participantCode) };
    if (isOperator(work.actor))
      await stepNotice(work, notice, "message", { ...content, what: m.replied, set: { state: "open" } });
    else await stepNotice(work, notice, "answered", { ...content, what: m.answered, set: { state: "answered" } });
  },
});

/** A deadline can be put off, never brought forward. */
export const extendNotice = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, deadline: instant, reason }),
  async run(work, { id, deadline, reason: body }): Promise<void> {
    const notice = await lockUnresolved(work, id);
    const after = Math.max(notice.deadline, work.now);
    if (deadline <= after) refuse("ENABLE-5", m.notLater, { after: formatDateTime(after) }, ["deadline"]);
    const what = fill(m.extended, { deadline: formatDateTime(deadline) });
    await stepNotice(work, notice, "extended", { what, body, deadline, set: { deadline } });
  },
});

export const closeNotice = defineVerb({
  access: OPERATOR,
  input: z.object({ id: rowId, reason }),
  async run(work, { id, reason: body }): Promise<void> {
    await stepNotice(work, await lockUnresolved(work, id), "closed", {
      what: m.closed,
      body,
      set: { state: "closed" },
    });
  },
});
