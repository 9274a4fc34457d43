import { INSTALLATION_COLUMNS, PARTICIPANT_COLUMNS, UNIT_COLUMNS } from "@/lib/formats/layouts";
import { listInstallations, listParticipants, listUnits } from "@/lib/register/list-register";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Asked, tableExport } from "./export";

export const REGISTER_EXPORTS = {
  participants: tableExport(
    SIGNED_IN,
    ({ actor, query }: Asked) => listParticipants(actor, { search: query.q }),
    PARTICIPANT_COLUMNS,
  ),
  units: tableExport(SIGNED_IN, ({ actor, query }: Asked) => listUnits(actor, { search: query.q }), UNIT_COLUMNS),
  installations: tableExport(
    SIGNED_IN,
    ({ actor, query }: Asked) => listInstallations(actor, { search: query.q }),
    INSTALLATION_COLUMNS,
  ),
};
