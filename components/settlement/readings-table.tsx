import Link from "next/link";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { METERED } from "@/lib/market/quantities";
import { kindNames } from "@/lib/market/terms";
import { withQuery } from "@/lib/routes";
import { listPeriods } from "@/lib/settlement/missing-data";
import type { UnitReadings } from "@/lib/settlement/read-readings";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

export async function ReadingsTable({ rows, path }: { rows: UnitReadings[]; path: string }): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.noUnits)} />;
  return (
    <Table label={t(m.readings)}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th>{t(common.participant)}</th>
          <th>{t(m.kind)}</th>
          <th>{t(m.missing)}</th>
          <th className="num">{t(m.loaded)}</th>
          <th className="num">{t(m.metered)} (MWh)</th>
          <th className="num">{t(m.tertiaryPeriods)}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ unit, loaded, missing, meteredThousandths, tertiaryPeriods }) => (
          <tr key={unit.code}>
            <th scope="row">
              <Link className="link" prefetch={false} href={withQuery(path, { unit: unit.code })}>
                {unit.code}
              </Link>
            </th>
            <td>{unit.participantCode}</td>
            <td>{t(kindNames[unit.kind])}</td>
            <td>{missing.length > 0 ? <Badge tone="warn">{listPeriods(missing)}</Badge> : "—"}</td>
            <td className="num">{loaded}</td>
            <td className="num">
              <Figure value={loaded > 0 ? meteredThousandths : null} scale={METERED} />
            </td>
            <td className="num">{tertiaryPeriods || "—"}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
