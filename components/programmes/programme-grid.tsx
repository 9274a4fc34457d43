import clsx from "clsx";
import { Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { Arrow, DIRECTION_TEXT } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { cellKey, keyBy } from "@/lib/collections";
import { formatDay, formatHours, formatPeriodNumber } from "@/lib/i18n/format";
import { type MarketDay, periodsOfDay } from "@/lib/market/periods";
import { ENERGY, formatQuantity } from "@/lib/market/quantities";
import { directionOf, directionWords } from "@/lib/market/terms";
import type { OperatingRow } from "@/lib/operations/operating-programme";
import type { Unit } from "@/lib/register/known-units";
import { getT } from "@/lib/web/page";
import { ProgrammeForm } from "./day-figures-form";
import { m } from "./messages";

interface ProgrammeGridProps {
  day: MarketDay;
  units: Unit[];
  rows: OperatingRow[];
  /** Shows the P48 rather than the programme, which can be edited. */
  operating: boolean;
}

export async function ProgrammeGrid({ day, units, rows, operating }: ProgrammeGridProps): Promise<ReactNode> {
  const t = await getT();
  if (units.length === 0) return <Empty title={t(m.noUnits)} />;
  const periods = periodsOfDay(day);
  const cells = keyBy(rows, cellKey);

  const cellOf = (unitCode: string, periodStart: number): ReactNode => {
    const cell = cells.get(cellKey({ unitCode, periodStart }));
    const tenths = (operating ? cell?.operatingTenths : cell?.programmeTenths) ?? null;
    const moved = operating && cell ? cell.exceptionalTenths + cell.marketTenths : 0;
    const direction = moved === 0 ? null : directionOf(moved);
    return (
      <td
        key={periodStart}
        className={clsx(
          "num relative !px-1.5",
          direction && `font-semibold ${DIRECTION_TEXT[direction]}`,
          !tenths && !direction && "text-muted",
        )}
      >
        {direction && (
          <>
            <Arrow direction={direction} />
            <span className="sr-only">{t(directionWords[direction])}</span>
          </>
        )}
        {tenths === null ? "—" : formatQuantity(tenths, ENERGY, t.locale)}
      </td>
    );
  };

  return (
    <Table label={t(operating ? m.operating : m.programme)} className="text-xs">
      <thead>
        <tr>
          <th className="sticky left-0 z-10">{t(common.unit)}</th>
          {periods.map((period) => (
            <th key={period} className="num !px-1.5" title={formatHours(period)}>
              {formatPeriodNumber(period)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {units.map(({ code, maxTenths }) => {
          const title = t(m.editProgramme, { unit: code, day: formatDay(day) });
          const figures = periods.map((periodStart) => ({
            periodStart,
            value: cells.get(cellKey({ unitCode: code, periodStart }))?.programmeTenths ?? null,
          }));
          return (
            <tr key={code}>
              <th scope="row" className="sticky left-0 z-10 bg-surface !py-0.5">
                <div className="flex h-7 items-center justify-between gap-2">
                  <UnitLink code={code} />
                  {!operating && (
                    <DialogButton
                      small
                      wide
                      variant="ghost"
                      title={title}
                      label={<Pencil role="img" aria-label={`${t(common.edit)}: ${title}`} />}
                    >
                      <ProgrammeForm unitCode={code} figures={figures} powerTenths={maxTenths} />
                    </DialogButton>
                  )}
                </div>
              </th>
              {periods.map((period) => cellOf(code, period))}
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
