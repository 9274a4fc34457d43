import type { ReactNode } from "react";
import { cancelLimitAction, previewCancelLimitAction } from "@/app/operator/limits/actions";
import { DatedCells, DatedHeadings } from "@/components/outages/dated-cells";
import { Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { POWER } from "@/lib/market/quantities";
import type { SecurityLimitView } from "@/lib/operations/list-security-limits";
import { securityLimitSubject } from "@/lib/operations/save-security-limits";
import { getT } from "@/lib/web/page";
import { LimitForm } from "./limit-form";
import { m } from "./messages";

export async function LimitTable({
  rows,
  operator,
}: {
  rows: SecurityLimitView[];
  operator: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.none)} />;
  const cancelling = { cancel: cancelLimitAction, previewCancel: previewCancelLimitAction };
  return (
    <Table label={t(m.title)}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th className="num">{t(m.minimum)} (MW)</th>
          <th className="num">{t(m.maximum)} (MW)</th>
          <DatedHeadings />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">
              <UnitLink code={row.unitCode} />
            </th>
            <td className="num">
              <Figure value={row.minTenths} scale={POWER} />
            </td>
            <td className="num">
              <Figure value={row.maxTenths} scale={POWER} />
            </td>
            <DatedCells
              row={row}
              name={row.unitCode}
              subject={securityLimitSubject(row.id)}
              change={operator ? { ...cancelling, form: <LimitForm defaults={row} /> } : undefined}
            />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
