import { z } from "zod";
import { attach } from "@/lib/attachments/attach";
import { attachmentsInput } from "@/lib/attachments/attachment";
import { defineMessages, fill } from "@/lib/i18n/text";
import { reason, rowId } from "@/lib/market/input";
import { type Access, isOperator, refuseAsMissing } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { auditApplication, lockApplication, tellOtherSide } from "./application";
import { addEvent } from "./timeline";

export const OWNER_OR_OPERATOR: Access = ["owner", "operator"];

export const messageInput = z.object({ id: rowId, body: reason, attachments: attachmentsInput });

const m = defineMessages({
  message: ["mensaje de {author}.", "message from {author}."],
});

/** Once an application has been sent, either side can write on it, whatever its state. */
export const writeToApplication = defineVerb({
  access: OWNER_OR_OPERATOR,
  input: messageInput,
  async run(work, { id, body, attachments }): Promise<void> {
    const application = await lockApplication(work, id);
    if (application.submission === 0 && isOperator(work.actor)) refuseAsMissing();
    const files = await attach(work, attachments, application.participantCode);
    await addEvent(work, { applicationId: id }, "message", { body, attachments: files });
    const what = fill(m.message, { author: work.actor.name });
    await auditApplication(work, application, "message", what);
    await tellOtherSide(work, application, what);
  },
});
