import { z } from "zod";
import { fromNewRow, inSlices } from "@/db/helpers";
import { installations } from "@/db/schema/register";
import { auditChanges } from "@/lib/audit/record-changes";
import { defineMessages, fill } from "@/lib/i18n/text";
import { code, freeText, quantity } from "@/lib/market/input";
import { POWER } from "@/lib/market/quantities";
import { TECHNOLOGIES } from "@/lib/market/terms";
import { watchOffers } from "@/lib/operations/watch-offers";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Changes, compareRows } from "@/lib/verbs/changes";
import { defineVerb } from "@/lib/verbs/verb";
import { withUnits } from "./known-units";

const m = defineMessages({ what: ["instalación {code} de {unitCode}", "installation {code} of {unitCode}"] });

const row = z.object({
  code,
  unitCode: code,
  name: freeText(200).min(1),
  eic: code.nullish(),
  technology: z.enum(TECHNOLOGIES),
  maxTenths: quantity(POWER).min(0),
});
export type InstallationRow = z.output<typeof row>;

export const saveInstallations = defineVerb({
  access: OPERATOR,
  input: z.object({ rows: z.array(row) }),
  async run(work, { rows }): Promise<Changes<InstallationRow>> {
    const owners = new Map((await withUnits(work.tx, rows)).map(([, unit]) => [unit.code, unit.participantCode]));
    const found = compareRows<InstallationRow>(await work.tx.select().from(installations), rows, (each) => each.code);
    const changed = found.changes.flatMap(({ before, after }) => (before ? [before.unitCode, after.unitCode] : []));
    await watchOffers(work, changed, () =>
      inSlices(found.changes, (slice) =>
        work.tx
          .insert(installations)
          .values(slice.map((change) => change.after))
          .onConflictDoUpdate({
            target: installations.code,
            set: fromNewRow("unitCode", "name", "eic", "technology", "maxTenths"),
          }),
      ),
    );
    await auditChanges(work, "register.installation", found, ({ code, unitCode }) => ({
      subject: `installation:${code}`,
      participantCode: owners.get(unitCode),
      what: fill(m.what, { code, unitCode }),
    }));
    return found;
  },
});
