import Link from "next/link";
import type { ReactNode } from "react";
import { labels, listLabels } from "@/lib/enablement/labels";
import type { UnitStanding } from "@/lib/enablement/list-standings";
import { formatDateTime } from "@/lib/i18n/format";
import { POWER } from "@/lib/market/quantities";
import { authorisationHref } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { Figure } from "../ui/figure";
import { Table } from "../ui/layout";
import { common } from "../ui/messages";
import { StateBadge } from "./badges";
import { m } from "./messages";

interface StandingsTableProps {
  label: string;
  rows: UnitStanding[];
  operator?: boolean;
  action: (row: UnitStanding) => ReactNode;
}

export async function StandingsTable({ label, rows, operator, action }: StandingsTableProps): Promise<ReactNode> {
  const t = await getT();
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          {operator && <th>{t(common.participant)}</th>}
          <th>{t(common.state)}</th>
          <th>{t(common.from)}</th>
          <th className="num">{t(labels.capacityUp)} (MW)</th>
          <th className="num">{t(labels.capacityDown)} (MW)</th>
          <th>{t(listLabels.origin)}</th>
          <th className="num">{t(common.actions)}</th>
        </tr>
      </thead>
      <tbody className="whitespace-nowrap">
        {rows.map((row) => {
          const { unit, enablement, approvedId } = row;
          const held = row.state === "revoked" ? null : enablement;
          return (
            <tr key={unit.code}>
              <th scope="row">
                {unit.code} <span className="block text-xs font-normal text-muted">{unit.name}</span>
              </th>
              {operator && <td>{unit.participantCode}</td>}
              <td>
                <StateBadge state={row.state} />
              </td>
              <td>
                {enablement ? formatDateTime(enablement.revokedAt ?? enablement.effectiveAt) : "—"}
                {row.changesAt && (
                  <span className="block text-xs text-muted">
                    {t(m.changesAt, { at: formatDateTime(row.changesAt) })}
                  </span>
                )}
              </td>
              <td className="num">
                <Figure value={held?.capacityUpTenths} scale={POWER} />
              </td>
              <td className="num">
                <Figure value={held?.capacityDownTenths} scale={POWER} />
              </td>
              <td className="text-muted">
                {approvedId !== null ? (
                  <Link className="link" href={authorisationHref(approvedId)}>
                    {t(m.authorisation)}
                  </Link>
                ) : enablement?.origin === "loaded" ? (
                  t(listLabels.loaded)
                ) : (
                  "—"
                )}
              </td>
              <td className="num">{action(row)}</td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
