import type { ReactNode } from "react";
import {
  cancelDeviationAction,
  cancelUnavailabilityAction,
  previewCancelDeviationAction,
  previewCancelUnavailabilityAction,
} from "@/app/outages/actions";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { POWER } from "@/lib/market/quantities";
import type { DeviationView, UnavailabilityView } from "@/lib/operations/list-reports";
import { reportSubject } from "@/lib/operations/reporting";
import { getT } from "@/lib/web/page";
import { DatedCells, DatedHeadings } from "./dated-cells";
import { m } from "./messages";
import { DeviationForm, UnavailabilityForm } from "./report-forms";

export async function UnavailabilityTable({
  rows,
  operator,
}: {
  rows: UnavailabilityView[];
  operator: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.noUnavailabilities)} />;
  return (
    <Table label={t(m.unavailabilities)}>
      <thead>
        <tr>
          <th>{t(m.installation)}</th>
          <th>{t(common.unit)}</th>
          <th className="num">{t(m.availableMW)}</th>
          <DatedHeadings />
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row" className="whitespace-nowrap">
              {row.installationCode}
            </th>
            <td>
              <UnitLink code={row.unitCode} />
            </td>
            <td className="num">
              <Figure value={row.availableTenths} scale={POWER} />{" "}
              <span className="text-muted">
                {t(m.of)} <Figure value={row.installationMaxTenths} scale={POWER} />
              </span>
            </td>
            <DatedCells
              row={row}
              name={row.installationCode}
              subject={reportSubject("unavailability", row.id)}
              change={{
                form: <UnavailabilityForm defaults={row} operator={operator} />,
                cancel: cancelUnavailabilityAction,
                previewCancel: previewCancelUnavailabilityAction,
              }}
            />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export async function DeviationTable({
  rows,
  operator,
}: {
  rows: DeviationView[];
  operator: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.noDeviations)} />;
  return (
    <Table label={t(m.deviations)}>
      <thead>
        <tr>
          <th>{t(common.unit)}</th>
          <th className="num">{t(m.perPeriodMWh)}</th>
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
              <DirectedEnergy signedTenths={row.energyTenths} />
            </td>
            <DatedCells
              row={row}
              name={row.unitCode}
              subject={reportSubject("deviation", row.id)}
              change={{
                form: <DeviationForm defaults={row} operator={operator} />,
                cancel: cancelDeviationAction,
                previewCancel: previewCancelDeviationAction,
              }}
            />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
