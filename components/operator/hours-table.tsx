import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { PeriodStatus } from "@/components/results/period-status";
import { Arrow, Badge } from "@/components/ui/badge";
import { DialogButton } from "@/components/ui/dialog";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { energyText, formatDayPeriod, formatHours, formatPeriodNumber } from "@/lib/i18n/format";
import { ENERGY, PRICE } from "@/lib/market/quantities";
import { DIRECTIONS, directionNames, signed } from "@/lib/market/terms";
import type { Hour } from "@/lib/operations/read-hours";
import { hourDeskHref } from "@/lib/routes";
import { getT, pageNow } from "@/lib/web/page";
import { PERIOD_MS } from "@/lib/market/periods";
import { m } from "./messages";
import { RequirementForm } from "./need-forms";

export async function RequirementButton({
  hour,
  primary,
  small,
}: {
  hour: Hour;
  primary?: boolean;
  small?: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  const {
    periodStart,
    need: { entered, computedTenths },
  } = hour;
  return (
    <DialogButton
      withdrawn={!hour.pending}
      small={small}
      variant={primary ? "primary" : undefined}
      label={t(m.enter)}
      title={t(m.enterFor, { period: formatDayPeriod(periodStart) })}
    >
      <RequirementForm periodStart={periodStart} need={{ entered, computedTenths }} />
    </DialogButton>
  );
}

async function Flags({ hour }: { hour: Hour }): Promise<ReactNode> {
  const t = await getT();
  const { result, pending, need, shortTenths, exceptionalTenths } = hour;
  return (
    <div className="flex flex-wrap gap-1">
      {shortTenths > 0 && (
        <Badge tone={hour.phase === "open" || hour.phase === "not-yet" ? "warn" : "danger"}>
          {t(result ? m.uncovered : m.short, { energy: energyText(shortTenths) })}
        </Badge>
      )}
      {need.entered && <Badge>{t(m.entered)}</Badge>}
      {pending && !hour.programmed && <Badge tone="danger">{t(m.noProgramme)}</Badge>}
      {pending && !need.forecast && !need.entered && <Badge tone="warn">{t(m.noNeed)}</Badge>}
      {exceptionalTenths !== 0 && (
        <Badge>
          {t(m.exceptional)} <DirectedEnergy signedTenths={exceptionalTenths} />
        </Badge>
      )}
    </div>
  );
}

/** The next period to clear stands out. */
export async function HoursTable({ label, hours }: { label: string; hours: Hour[] }): Promise<ReactNode> {
  const [t, now] = await Promise.all([getT(), pageNow()]);
  const next = hours.find((hour) => hour.pending && hour.deadlines.resultsAt - now <= PERIOD_MS);
  return (
    <Table label={label}>
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          <th>{t(common.state)}</th>
          <th className="num">{t(m.requirementMWh)}</th>
          {DIRECTIONS.map((direction) => (
            <th key={direction} className="num relative">
              {t(m.offeredMWh)} <Arrow direction={direction} />
              <span className="sr-only">{t(directionNames[direction])}</span>
            </th>
          ))}
          <th className="num">{t(m.priceMWh)}</th>
          <th>{t(m.flags)}</th>
          <th>
            <span className="sr-only">{t(common.actions)}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {hours.map((hour) => {
          const { periodStart, need, result } = hour;
          return (
            <tr key={periodStart} className={clsx("h-10", hour === next && "bg-accent-soft")}>
              <th scope="row" className="whitespace-nowrap">
                <Link href={hourDeskHref(periodStart)} prefetch={false}>
                  <span className="link inline-block w-8">{formatPeriodNumber(periodStart)}</span>{" "}
                  <span className="font-normal text-muted">{formatHours(periodStart)}</span>
                </Link>
              </th>
              <td>
                <PeriodStatus deadlines={hour.deadlines} result={result} />
              </td>
              <td className="num font-medium">
                {need.entered || need.forecast ? (
                  <DirectedEnergy signedTenths={signed(need.direction ?? "up", need.requirementTenths)} />
                ) : (
                  <Figure value={null} scale={ENERGY} />
                )}
              </td>
              {DIRECTIONS.map((direction) => (
                <td key={direction} className={clsx("num", direction !== need.direction && "text-muted")}>
                  <Figure value={hour.offeredTenths[direction]} scale={ENERGY} />
                </td>
              ))}
              <td className="num">
                <Figure value={result?.marginalPriceCents} scale={PRICE} />
              </td>
              <td>
                <Flags hour={hour} />
              </td>
              <td className="!py-1 text-right">
                <RequirementButton small hour={hour} primary={hour === next} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
