import { labels, listLabels as names, standingNames } from "@/lib/enablement/labels";
import { filterIn, listApplications } from "@/lib/enablement/list-applications";
import { listStandings } from "@/lib/enablement/list-standings";
import { applicationNumber, noticeNumber } from "@/lib/enablement/numbers";
import { listNotices } from "@/lib/enablement/read-notices";
import { OWNER_OR_OPERATOR } from "@/lib/enablement/write-message";
import { unitColumn } from "@/lib/formats/layouts";
import { instantColumn, quantityColumn, textColumn } from "@/lib/formats/table/write-table";
import { defineMessages } from "@/lib/i18n/text";
import { applicationStateNames, groundNames, noticeStateNames } from "@/lib/market/enablement/workflow";
import { POWER } from "@/lib/market/quantities";
import { type Asked, tableExport } from "./export";

const m = defineMessages({
  unit: ["Unidad", "Unit"],
  participant: ["Sujeto", "Participant"],
  state: ["Estado", "State"],
  effective: ["Fecha de efecto", "Effective date"],
  revoked: ["Revocada", "Revoked"],
});

export const ENABLEMENT_EXPORTS = {
  applications: tableExport(OWNER_OR_OPERATOR, ({ actor, query }: Asked) => listApplications(actor, filterIn(query)), [
    textColumn(names.application, (row) => applicationNumber(row.id)),
    unitColumn,
    textColumn(m.participant, (row) => row.participantCode),
    textColumn(names.purpose, (row) => (row.isUpdate ? names.update : names.first)),
    textColumn(m.state, (row) => applicationStateNames[row.state]),
    instantColumn(names.submitted, (row) => row.submittedAt),
    textColumn(names.assignee, (row) => row.assignee),
  ]),

  "deficiency-notices": tableExport(OWNER_OR_OPERATOR, ({ actor }: Asked) => listNotices(actor), [
    textColumn(names.notice, (row) => noticeNumber(row.id)),
    unitColumn,
    textColumn(m.participant, (row) => row.participantCode),
    textColumn(names.ground, (row) => groundNames[row.ground]),
    textColumn(m.state, (row) => noticeStateNames[row.state]),
    instantColumn(names.served, (row) => row.servedAt),
    instantColumn(names.deadline, (row) => row.deadline),
    textColumn(names.details, (row) => row.details),
  ]),

  "enablement-standings": tableExport(
    OWNER_OR_OPERATOR,
    ({ actor, query }: Asked) => listStandings(actor, { search: query.q }),
    [
      textColumn(m.unit, (row) => row.unit.code),
      textColumn(m.participant, (row) => row.unit.participantCode),
      textColumn(m.state, (row) => standingNames[row.state]),
      instantColumn(m.effective, (row) => row.enablement?.effectiveAt),
      instantColumn(m.revoked, (row) => row.enablement?.revokedAt),
      quantityColumn(labels.capacityUp, POWER, (row) => row.enablement?.capacityUpTenths),
      quantityColumn(labels.capacityDown, POWER, (row) => row.enablement?.capacityDownTenths),
      textColumn(names.loaded, (row) => row.enablement && row.enablement.origin === "loaded"),
    ],
  ),
};
