import type { ReactNode } from "react";
import { HistoryButton } from "@/components/audit/history-button";
import { ExportLinks } from "@/components/files/export-links";
import { LinkButton } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { Card, Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { Pager, QuerySearch } from "@/components/ui/navigation";
import { UnitLink } from "@/components/units/unit-link";
import { pageOf, pageWindow } from "@/db/paging";
import type { Text } from "@/lib/i18n/text";
import type { RegisterFilter } from "@/lib/register/list-register";
import type { Actor } from "@/lib/verbs/actor";
import { type Query, getT, pageIn } from "@/lib/web/page";
import { m } from "./messages";

export interface RegisterViewProps {
  actor: Actor;
  query: Query;
}

interface RegisterListProps<Row> extends RegisterViewProps {
  title: Text;
  add: Text;
  /** The kind of file that imports and exports it. */
  file?: "participants" | "units" | "installations";
  /** The prefix of a row's subject in the audit log. */
  subject: string;
  list: (actor: Actor, filter: RegisterFilter) => Promise<Row[]>;
  columns: { heading: Text; cell: (row: Row) => ReactNode; className?: string }[];
  form: (row?: Row) => ReactNode;
}

/** One page of one of the register's lists, searched in the database. */
export async function RegisterList<Row extends { code: string; name: string }>(
  props: RegisterListProps<Row>,
): Promise<ReactNode> {
  const { actor, query, title, add, file, subject, columns, form } = props;
  const t = await getT();
  const page = pageIn(query);
  const { rows, more } = pageOf(await props.list(actor, { search: query.q, window: pageWindow(page) }));
  return (
    <Card
      flush
      title={t(title)}
      actions={
        <>
          {file && <ExportLinks name={file} query={{ q: query.q }} />}
          <QuerySearch label={t(m.search)} />
          {file && (
            <LinkButton href={`/operator/imports/${file}`} prefetch={false}>
              {t(m.import)}
            </LinkButton>
          )}
          <DialogButton wide variant="primary" label={t(add)} title={t(add)}>
            {form()}
          </DialogButton>
        </>
      }
    >
      {rows.length === 0 ? (
        <Empty title={t(query.q ? m.noMatch : m.empty)} />
      ) : (
        <Table label={t(title)}>
          <thead>
            <tr>
              <th>{t(m.code)}</th>
              <th>{t(m.name)}</th>
              {columns.map(({ heading, className }) => (
                <th key={heading.en} className={className}>
                  {t(heading)}
                </th>
              ))}
              <th>
                <span className="sr-only">{t(common.actions)}</span>
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.code}>
                <th scope="row" className="whitespace-nowrap">
                  {subject === "unit" ? <UnitLink code={row.code} /> : row.code}
                </th>
                <td className="min-w-48 wrap-anywhere">{row.name}</td>
                {columns.map(({ heading, cell, className }) => (
                  <td key={heading.en} className={className ?? "whitespace-nowrap"}>
                    {cell(row) ?? <span className="text-muted">—</span>}
                  </td>
                ))}
                <td className="!py-1">
                  <div className="flex justify-end gap-1">
                    <DialogButton small wide label={t(common.edit)} title={t(m.editOf, { code: row.code })}>
                      {form(row)}
                    </DialogButton>
                    <HistoryButton subject={`${subject}:${row.code}`} name={row.code} />
                  </div>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager page={page} more={more} />
    </Card>
  );
}
