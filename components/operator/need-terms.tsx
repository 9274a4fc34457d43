import clsx from "clsx";
import type { ReactNode } from "react";
import { removeRequirementAction } from "@/app/operator/hours/actions";
import { DialogButton } from "@/components/ui/dialog";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { ActionButton } from "@/components/ui/form/action-form";
import { Card, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { formatDayPeriod } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import type { Loss } from "@/lib/market/need";
import { ENERGY, formatQuantity } from "@/lib/market/quantities";
import type { Hour } from "@/lib/operations/read-hours";
import { getT } from "@/lib/web/page";
import { RequirementButton } from "./hours-table";
import { m } from "./messages";
import { ForecastForm } from "./need-forms";

/** NEED-1 as a sum that can be followed by eye, with the operator's figure under it. */
export async function NeedTerms({ hour }: { hour: Hour }): Promise<ReactNode> {
  const t = await getT();
  const { periodStart, pending } = hour;
  const { forecast, terms, losses, computedTenths, entered } = hour.need;

  const basis = (text: Text, scheduled?: number, expected = 0): string =>
    scheduled === undefined
      ? t(m.noForecast)
      : t(text, {
          scheduled: formatQuantity(scheduled, ENERGY, t.locale),
          forecast: formatQuantity(expected, ENERGY, t.locale),
        });
  const lost = (part: Exclude<keyof Loss, "unitCode">): ReactNode => {
    const units = losses.filter((loss) => loss[part] !== 0);
    if (units.length === 0) return t(m.nothingLost);
    return (
      <ul className="flex flex-wrap gap-x-4">
        {units.map((loss) => (
          <li key={loss.unitCode} className="py-0.5">
            <UnitLink code={loss.unitCode} /> <Figure signed value={loss[part]} scale={ENERGY} />
          </li>
        ))}
      </ul>
    );
  };
  const rows: [Text, ReactNode, number | undefined][] = [
    [
      m.demand,
      basis(m.demandBasis, forecast?.demandScheduledTenths, forecast?.demandForecastTenths),
      terms?.demandTenths,
    ],
    [
      m.renewables,
      basis(m.renewablesBasis, forecast?.renewableScheduledTenths, forecast?.renewableForecastTenths),
      terms?.renewablesTenths,
    ],
    [m.unavailabilities, lost("unavailabilityTenths"), terms?.unavailabilitiesTenths],
    [m.deviations, lost("deviationTenths"), terms?.deviationsTenths],
    [m.crossBorder, basis(m.crossBorderBasis, forecast?.crossBorderTenths), terms?.crossBorderTenths],
  ];
  const actions = (
    <>
      <DialogButton
        withdrawn={!pending}
        label={t(m.editForecasts)}
        title={t(m.forecastsFor, { period: formatDayPeriod(periodStart) })}
      >
        <ForecastForm periodStart={periodStart} forecast={forecast} />
      </DialogButton>
      {pending && entered && (
        <ActionButton action={removeRequirementAction} input={{ periodStart }}>
          {t(m.removeEntered)}
        </ActionButton>
      )}
      <RequirementButton primary hour={hour} />
    </>
  );
  const fixed = hour.result !== null && hour.result.status !== "missed";

  return (
    <Card flush title={t(m.terms)} description={pending ? t(m.termsLive) : fixed && t(m.termsFixed)} actions={actions}>
      <Table label={t(m.terms)}>
        <thead>
          <tr>
            <th>{t(m.term)}</th>
            <th>{t(m.basis)}</th>
            <th className="num">{t(common.energyMWh)}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, from, tenths]) => (
            <tr key={name.en}>
              <th scope="row">{t(name)}</th>
              <td className="text-muted">{from}</td>
              <td className="num">
                <Figure signed value={tenths} scale={ENERGY} />
              </td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t(m.fromTerms)}</th>
            <td className="!font-normal text-muted">
              {computedTenths === null ? losses.length > 0 && t(m.lossesIdle) : entered && t(m.overridden)}
            </td>
            <td className={clsx("num", entered && computedTenths !== null && "line-through")}>
              {computedTenths === null ? (
                <Figure value={null} scale={ENERGY} />
              ) : (
                <DirectedEnergy signedTenths={computedTenths} />
              )}
            </td>
          </tr>
          {entered && (
            <tr>
              <th scope="row">{t(m.byHand)}</th>
              <td className="!font-normal wrap-anywhere">{entered.reason}</td>
              <td className="num">
                <DirectedEnergy signedTenths={entered.signedTenths} />
              </td>
            </tr>
          )}
        </tfoot>
      </Table>
    </Card>
  );
}
