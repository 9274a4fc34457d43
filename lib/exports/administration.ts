import { listTeams } from "@/lib/accounts/read-teams";
import { type AuditView, searchAudit } from "@/lib/audit/read-audit";
import { columnNames as names } from "@/lib/formats/headings";
import { instantColumn, textColumn } from "@/lib/formats/table/write-table";
import { type Text, defineMessages, inEachLocale } from "@/lib/i18n/text";
import { OPERATOR } from "@/lib/verbs/actor";
import { type Asked, NEWEST_ROWS, tableExport } from "./export";

const m = defineMessages({
  when: ["Cuándo", "When"],
  who: ["Quién", "Who"],
  action: ["Acción", "Action"],
  subject: ["Objeto", "Subject"],
  what: ["Qué", "What"],
  fields: ["Valores", "Values"],
  owners: ["Titulares", "Owners"],
  people: ["Personas", "People"],
  invited: ["Invitaciones", "Invitations"],
});

function fieldsText({ edit, fields, unlisted }: AuditView): Text {
  return inEachLocale((locale) => {
    const shown = (value: Text | null): string => value?.[locale] ?? "—";
    const listed = fields.map(
      ({ label, before, after }) => `${label[locale]}: ${edit ? `${shown(before)} → ` : ""}${shown(after)}`,
    );
    return [...listed, ...(unlisted > 0 ? [`(+${unlisted})`] : [])].join(" · ");
  });
}

export const ADMINISTRATION_EXPORTS = {
  audit: tableExport(
    OPERATOR,
    ({ actor, query, span }: Asked) =>
      searchAudit(actor, {
        search: query.q,
        span: query.day ? span : undefined,
        byPeople: query.by === "people",
        window: NEWEST_ROWS,
      }),
    [
      instantColumn(m.when, (row) => row.at),
      textColumn(m.who, (row) => row.actorName),
      textColumn(names.participant, (row) => row.participantCode),
      textColumn(m.action, (row) => row.action),
      textColumn(m.subject, (row) => row.subject),
      textColumn(m.what, (row) => row.summary),
      textColumn(m.fields, fieldsText),
    ],
  ),

  teams: tableExport(OPERATOR, ({ actor, query }: Asked) => listTeams(actor, { search: query.q }), [
    textColumn(names.participantCode, (row) => row.code),
    textColumn(names.name, (row) => row.name),
    textColumn(m.owners, (row) => row.owners),
    textColumn(m.people, (row) => row.people),
    textColumn(m.invited, (row) => row.invited),
  ]),
};
