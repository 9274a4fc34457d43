import { claimNumber, claimSubject } from "@/lib/claims/claim";
import { listClaims } from "@/lib/claims/read-claims";
import { columnNames } from "@/lib/formats/headings";
import { PERIOD_COLUMNS } from "@/lib/formats/layouts";
import { instantColumn, textColumn } from "@/lib/formats/table/write-table";
import { defineMessages } from "@/lib/i18n/text";
import { claimStateNames, groundNames, isOutOfTime } from "@/lib/market/claims";
import { SIGNED_IN } from "@/lib/verbs/actor";
import { type Asked, tableExport } from "./export";

const m = defineMessages({
  number: ["Número", "Number"],
  about: ["Objeto", "About"],
  ground: ["Causa", "Ground"],
  state: ["Estado", "State"],
  filedAt: ["Presentada", "Filed"],
  outOfTime: ["Fuera de plazo", "Out of time"],
  closedAt: ["Cerrada", "Closed"],
  rerun: ["Nueva versión", "New version"],
});

export const CLAIM_EXPORTS = {
  claims: tableExport(SIGNED_IN, ({ actor }: Asked) => listClaims(actor), [
    textColumn(m.number, claimNumber),
    textColumn(columnNames.participant, (claim) => claim.participantCode),
    ...PERIOD_COLUMNS,
    textColumn(m.about, claimSubject),
    textColumn(m.ground, (claim) => groundNames[claim.ground]),
    textColumn(m.state, (claim) => claimStateNames[claim.state]),
    instantColumn(m.filedAt, (claim) => claim.filedAt),
    textColumn(m.outOfTime, isOutOfTime),
    instantColumn(m.closedAt, (claim) => claim.closedAt),
    textColumn(m.rerun, (claim) => claim.rerunVersion),
  ]),
};
