import Link from "next/link";
import type { ReactNode } from "react";
import { listLabels as names } from "@/lib/enablement/labels";
import type { ApplicationRow } from "@/lib/enablement/list-applications";
import { applicationNumber, noticeNumber } from "@/lib/enablement/numbers";
import type { NoticeRow } from "@/lib/enablement/read-notices";
import { formatDateTime } from "@/lib/i18n/format";
import { defineMessages } from "@/lib/i18n/text";
import { UNRESOLVED, WITH_OPERATOR, groundNames } from "@/lib/market/enablement/workflow";
import { HOUR_MS } from "@/lib/market/periods";
import { applicationHref, noticeHref, operatorNoticeHref, reviewHref } from "@/lib/routes";
import { getT, pageNow } from "@/lib/web/page";
import { Table } from "../ui/layout";
import { Countdown } from "../ui/market-clock";
import { common } from "../ui/messages";
import { StateBadge } from "./badges";
import { m as shared } from "./messages";

const m = defineMessages({
  waiting: ["En espera", "Waiting"],
  age: ["{days, plural, =0 {} other {# d }}{hours} h", "{days, plural, =0 {} other {# d }}{hours} h"],
  left: ["Quedan", "Time left"],
  passed: ["Vencido", "Passed"],
});

interface TableProps<Row> {
  rows: Row[];
  /** The operator's view names the company and leads to the operator's pages. */
  operator?: boolean;
}

export async function ApplicationsTable({ rows, operator }: TableProps<ApplicationRow>): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const waited = ({ state, submittedAt }: ApplicationRow): string => {
    if (submittedAt === null || !WITH_OPERATOR.includes(state)) return "—";
    const hours = Math.floor((now - submittedAt) / HOUR_MS);
    return t(m.age, { days: Math.floor(hours / 24), hours: hours % 24 });
  };
  return (
    <Table label={t(shared.applications)}>
      <thead>
        <tr>
          <th>{t(names.application)}</th>
          <th>{t(common.unit)}</th>
          <th>{t(common.state)}</th>
          {operator && <th>{t(common.participant)}</th>}
          <th>{t(names.purpose)}</th>
          <th>{t(names.submitted)}</th>
          {operator && <th className="num">{t(m.waiting)}</th>}
          {operator && <th>{t(names.assignee)}</th>}
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">
              <Link className="link" href={(operator ? reviewHref : applicationHref)(row.id)}>
                {applicationNumber(row.id)}
              </Link>
            </th>
            <td>
              {row.unitCode} <span className="block text-xs text-muted max-sm:hidden">{row.unitName}</span>
            </td>
            <td>
              <StateBadge state={row.state} />
            </td>
            {operator && <td>{row.company}</td>}
            <td>{t(row.isUpdate ? names.update : names.first)}</td>
            <td>{row.submittedAt === null ? "—" : formatDateTime(row.submittedAt)}</td>
            {operator && <td className="num">{waited(row)}</td>}
            {operator && <td>{row.assignee ?? <span className="text-muted">{t(shared.nobody)}</span>}</td>}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export async function NoticesTable({ rows, operator }: TableProps<NoticeRow>): Promise<ReactNode> {
  const t = await getT();
  return (
    <Table label={t(shared.notices)}>
      <thead>
        <tr>
          <th>{t(names.notice)}</th>
          <th>{t(common.unit)}</th>
          <th>{t(common.state)}</th>
          {operator && <th>{t(common.participant)}</th>}
          <th>{t(names.ground)}</th>
          <th>{t(names.deadline)}</th>
          <th className="num">{t(m.left)}</th>
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">
              <Link className="link" href={(operator ? operatorNoticeHref : noticeHref)(row.id)}>
                {noticeNumber(row.id)}
              </Link>
            </th>
            <td>{row.unitCode}</td>
            <td>
              <StateBadge state={row.state} />
            </td>
            {operator && <td>{row.company}</td>}
            <td>{t(groundNames[row.ground])}</td>
            <td>{formatDateTime(row.deadline)}</td>
            <td className="num">
              {UNRESOLVED.includes(row.state) ? <Countdown to={row.deadline} passed={t(m.passed)} /> : "—"}
            </td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
