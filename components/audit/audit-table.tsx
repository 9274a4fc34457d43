import type { ReactNode } from "react";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import type { AuditView } from "@/lib/audit/read-audit";
import { formatDateTime } from "@/lib/i18n/format";
import { getT } from "@/lib/web/page";
import { ChangedFields } from "./history-list";
import { keyedEntries } from "./keyed-entries";
import { m } from "./messages";

export async function AuditTable({ entries }: { entries: AuditView[] }): Promise<ReactNode> {
  const t = await getT();
  if (entries.length === 0) return <Empty title={t(m.noMatch)} />;
  return (
    <Table label={t(m.title)}>
      <thead>
        <tr>
          <th>{t(m.when)}</th>
          <th>{t(m.who)}</th>
          <th>{t(common.participant)}</th>
          <th>{t(m.what)}</th>
        </tr>
      </thead>
      <tbody>
        {keyedEntries(entries).map(([key, entry]) => (
          <tr key={key} className="align-top">
            <td className="whitespace-nowrap">{formatDateTime(entry.at, true)}</td>
            <td className="min-w-36">
              {entry.userId === null ? <span className="text-muted">{t(m.system)}</span> : entry.actorName}
            </td>
            <td>{entry.participantCode}</td>
            <td className="w-full min-w-72 wrap-anywhere">
              {t(entry.summary)}
              <ChangedFields edit={entry.edit} fields={entry.fields} unlisted={entry.unlisted} />
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
