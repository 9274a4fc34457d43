import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { participants } from "@/db/schema/register";
import { auditChanges } from "@/lib/audit/record-changes";
import { defineMessages, fill } from "@/lib/i18n/text";
import { code, freeText } from "@/lib/market/input";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({ what: ["sujeto {code}, {name}", "participant {code}, {name}"] });

const row = z.object({ code, name: freeText(200).min(1), eic: code.nullish(), nif: code.nullish() });
export type ParticipantRow = z.output<typeof row>;

export const saveParticipants = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<ParticipantRow>> {
    const found = compareRows<ParticipantRow>(await work.tx.select().from(participants), rows, (each) => each.code);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(participants)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: participants.code, set: fromNewRow("name", "eic", "nif") }),
    );
    await auditChanges(work, "register.participant", found, ({ code, name }) => ({
      subject: `participant:${code}`,
      participantCode: code,
      what: fill(m.what, { code, name }),
    }));
    return found;
  },
});
