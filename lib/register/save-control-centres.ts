import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { controlCentres } from "@/db/schema/register";
import { auditChanges } from "@/lib/audit/record-changes";
import { defineMessages, fill } from "@/lib/i18n/text";
import { code, freeText } from "@/lib/market/input";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";

const m = defineMessages({ what: ["centro de control {code}, {name}", "control centre {code}, {name}"] });

const row = z.object({ code, name: freeText(200).min(1), authorised: z.boolean() });
export type ControlCentreRow = z.output<typeof row>;

export const saveControlCentres = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<ControlCentreRow>> {
    const found = compareRows(await work.tx.select().from(controlCentres), rows, (each) => each.code);
    await inSlices(found.changes, (slice) =>
      work.tx
        .insert(controlCentres)
        .values(slice.map((change) => change.after))
        .onConflictDoUpdate({ target: controlCentres.code, set: fromNewRow("name", "authorised") }),
    );
    await auditChanges(work, "register.control-centre", found, ({ code, name }) => ({
      subject: `control-centre:${code}`,
      what: fill(m.what, { code, name }),
    }));
    return found;
  },
});
