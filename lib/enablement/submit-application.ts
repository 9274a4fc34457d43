import { createHash } from "node:crypto";
import { z } from "zod";
import { applicationSubmissions } from "@/db/schema/enablement";
import { defineMessages, fill } from "@/lib/i18n/text";
import { identityFaults } from "@/lib/market/enablement/identity";
import { refuseIfAny } from "@/lib/market/fault";
import { freeText, reason, rowId } from "@/lib/market/input";
import { OWNER } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { lockApplication, moveApplication } from "./application";
import { submissionReceipt } from "./numbers";
import { draftInput, lockDraft } from "./save-draft";
import { loadSetting } from "./setting";

const m = defineMessages({
  submitted: ["presentada, con acuse {receipt}.", "submitted, with receipt {receipt}."],
  withdrawn: ["retirada por el titular.", "withdrawn by the owner."],
});

/** ENABLE-1 c. It may be sent with requirements still unmet; it cannot be approved so. */
export const submitApplication = defineVerb({
  access: OWNER,
  input: draftInput.extend({ message: freeText(2000).default("") }),
  async run(work, input): Promise<{ receipt: string }> {
    const application = await lockDraft(work, input);
    const { dossier } = application;
    refuseIfAny(identityFaults(dossier, await loadSetting(work.tx, work.now, application, dossier)));
    const sent = { applicationId: application.id, number: application.submission + 1 };
    const sha256 = createHash("sha256").update(JSON.stringify(dossier)).digest("hex");
    await work.tx
      .insert(applicationSubmissions)
      .values({ ...sent, at: work.now, author: work.actor.name, dossier, sha256 });
    const receipt = submissionReceipt(sent);
    await moveApplication(work, application, "submitted", {
      what: fill(m.submitted, { receipt }),
      body: input.message,
      set: { submission: sent.number, submittedAt: work.now, verdicts: {} },
    });
    return { receipt };
  },
});

export const withdrawApplication = defineVerb({
  access: OWNER,
  input: z.object({ id: rowId, reason }),
  async run(work, { id, reason: body }): Promise<void> {
    await moveApplication(work, await lockApplication(work, id), "withdrawn", { what: m.withdrawn, body });
  },
});
