import type { ReactNode } from "react";
import { enterUnitDayAction } from "@/app/operator/settlement/actions";
import { Figure } from "@/components/ui/figure";
import { ActionForm } from "@/components/ui/form/action-form";
import { QuantityField } from "@/components/ui/form/quantity-field";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { formatPeriod, formatPeriodNumber } from "@/lib/i18n/format";
import { ENERGY, METERED, PRICE } from "@/lib/market/quantities";
import { isProvider } from "@/lib/market/terms";
import type { Unit } from "@/lib/register/known-units";
import type { UnitPeriod } from "@/lib/settlement/read-readings";
import { getT } from "@/lib/web/page";
import { m } from "./messages";

const READING = [{ field: "energyThousandths", name: m.metered, scale: METERED }];
const TERTIARY = [
  { field: "energyTenths", name: m.tertiary, scale: ENERGY },
  { field: "priceCents", name: m.tertiaryPrice, scale: PRICE },
];

export async function UnitDayForm({ unit, periods }: { unit: Unit; periods: UnitPeriod[] }): Promise<ReactNode> {
  const t = await getT();
  const columns = isProvider(unit.kind) ? [...READING, ...TERTIARY] : READING;
  const rows = periods.map((period) => {
    const was = {
      energyThousandths: period.meteredThousandths,
      energyTenths: period.tertiaryTenths,
      priceCents: period.tertiaryPriceCents,
    };
    return { ...was, periodStart: period.periodStart, was };
  });
  return (
    <ActionForm
      stored
      key={`${unit.code} ${periods[0]?.periodStart}`}
      action={enterUnitDayAction}
      defaults={{ unitCode: unit.code, rows }}
    >
      <Table exportable={false} label={unit.code} className="rounded-md border">
        <thead>
          <tr>
            <th>{t(common.period)}</th>
            <th className="num">{t(m.programme)} (MWh)</th>
            <th className="num">{t(m.net)} (MWh)</th>
            {columns.map(({ field, name, scale }) => (
              <th key={field} className="num">
                {t(name)} ({scale.unit})
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {periods.map(({ periodStart, programmeTenths, netTenths }, index) => (
            <tr key={periodStart}>
              <th scope="row" className="whitespace-nowrap">
                {formatPeriod(periodStart)}
              </th>
              <td className="num">
                <Figure value={programmeTenths} scale={ENERGY} />
              </td>
              <td className="num">
                <Figure value={netTenths || null} scale={ENERGY} signed />
              </td>
              {columns.map(({ field, name, scale }) => (
                <td key={field} className="w-48 min-w-32 py-1 [&_label]:sr-only">
                  <QuantityField
                    name={`rows.${index}.${field}`}
                    label={`${t(name)} ${formatPeriodNumber(periodStart)}`}
                    scale={scale}
                    powerTenths={scale === PRICE ? undefined : unit.maxTenths}
                  />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </ActionForm>
  );
}
