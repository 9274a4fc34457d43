import { z } from "zod";
import { only } from "@/db/helpers";
import { deficiencyNotices } from "@/db/schema/enablement";
import { attach } from "@/lib/attachments/attach";
import { attachmentsInput } from "@/lib/attachments/attachment";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages, fill } from "@/lib/i18n/text";
import { GROUNDS, groundNames } from "@/lib/market/enablement/workflow";
import { refuse } from "@/lib/market/fault";
import { code, instant, reason } from "@/lib/market/input";
import { unitsByCode } from "@/lib/register/known-units";
import { OPERATOR } from "@/lib/verbs/actor";
import { defineVerb } from "@/lib/verbs/verb";
import { stepNotice } from "./notice";
import { enablementsOf, holdsEnablement, standingOf } from "./standing";

const m = defineMessages({
  notEnabled: ["{code} no es una unidad habilitada.", "{code} is not an enabled unit."],
  past: ["El plazo debe terminar en el futuro.", "The deadline must be in the future."],
  served: ["{ground}. Plazo hasta el {deadline}.", "{ground}. The deadline is {deadline}."],
});

/** ENABLE-5 */
export const serveNotice = defineVerb({
  access: OPERATOR,
  input: z.object({
    unitCode: code,
    ground: z.enum(GROUNDS),
    details: reason,
    deadline: instant,
    attachments: attachmentsInput,
  }),
  async run(work, { attachments, ...input }): Promise<{ id: number }> {
    const { unitCode, ground, deadline } = input;
    const unit = (await unitsByCode(work.tx, [unitCode])).get(unitCode);
    if (!unit || !holdsEnablement(standingOf(await enablementsOf(work.tx, unitCode), work.now)))
      refuse("ENABLE-5", m.notEnabled, { code: unitCode }, ["unitCode"]);
    if (deadline <= work.now) refuse("ENABLE-5", m.past, undefined, ["deadline"]);
    const notice = only(
      await work.tx
        .insert(deficiencyNotices)
        .values({ ...input, participantCode: unit.participantCode, servedAt: work.now, state: "open" })
        .returning(),
    );
    await stepNotice(work, notice, "open", {
      what: fill(m.served, { ground: groundNames[ground], deadline: formatDateTime(deadline) }),
      body: input.details,
      deadline,
      attachments: await attach(work, attachments, unit.participantCode),
    });
    return { id: notice.id };
  },
});
