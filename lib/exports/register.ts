import { eq, getTableColumns } from "drizzle-orm";
import { db } from "@/db/client";
import { installations, participants, units } from "@/db/schema/register";
import { INSTALLATION_COLUMNS, PARTICIPANT_COLUMNS, UNIT_COLUMNS } from "@/lib/formats/layouts";
import { OPERATOR, SIGNED_IN } from "@/lib/verbs/actor";
import { reachedBy } from "@/lib/verbs/scope";
import { type Asked, tableExport } from "./export";

export const REGISTER_EXPORTS = {
  participants: tableExport(OPERATOR, () => db().select().from(participants).orderBy(participants.code), PARTICIPANT_COLUMNS),

  units: tableExport(SIGNED_IN, ({ actor }: Asked) => db().select().from(units).where(reachedBy(actor, units.participantCode)).orderBy(units.code), UNIT_COLUMNS),

  installations: tableExport(SIGNED_IN, ({ actor }: Asked) =>
      db()
        .select(getTableColumns(installations))
        .from(installations)
        .innerJoin(units, eq(units.code, installations.unitCode))
        .where(reachedBy(actor, units.participantCode))
        .orderBy(installations.code), INSTALLATION_COLUMNS),
};
