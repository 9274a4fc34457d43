import clsx from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import { cancelExceptionalAction } from "@/app/operator/exceptional/actions";
import { Badge, type Tone } from "@/components/ui/badge";
import { LinkButton } from "@/components/ui/button";
import { DialogButton } from "@/components/ui/dialog";
import { DirectedEnergy, Figure } from "@/components/ui/figure";
import { ActionForm } from "@/components/ui/form/action-form";
import { TextField } from "@/components/ui/form/fields";
import { Empty, Table } from "@/components/ui/layout";
import { common } from "@/components/ui/messages";
import { UnitLink } from "@/components/units/unit-link";
import { formatDayPeriod } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/text";
import { EXCEPTIONAL_PRICE } from "@/lib/market/exceptional";
import { MONEY } from "@/lib/market/quantities";
import { causeNames } from "@/lib/operations/exceptional-terms";
import type { ExceptionalView } from "@/lib/operations/list-exceptional";
import { exceptionalHref, hourDeskHref, resultHref } from "@/lib/routes";
import { getT } from "@/lib/web/page";
import { m } from "./messages";
import { priceBasis } from "./price-basis";

function justificationState(row: ExceptionalView, operator: boolean): [Text, Tone] {
  if (row.cancelledAt !== null) return [m.cancelled, "neutral"];
  if (row.justifiedAt === null) return [m.unjustified, "warn"];
  return operator && row.regulatorToldAt === null ? [m.regulatorOwed, "warn"] : [m.sent, "good"];
}

export async function ExceptionalTable({
  rows,
  operator,
}: {
  rows: ExceptionalView[];
  operator: boolean;
}): Promise<ReactNode> {
  const t = await getT();
  if (rows.length === 0) return <Empty title={t(m.none)} />;
  return (
    <Table label={t(m.assignments)}>
      <thead>
        <tr>
          <th>{t(common.period)}</th>
          <th>{t(common.unit)}</th>
          <th className="num">{t(common.energyMWh)}</th>
          <th className="num">{t(common.pricePerMWh)}</th>
          <th className="num">{t(m.amountEuros)}</th>
          <th>{t(m.cause)}</th>
          <th>{t(m.justification)}</th>
          <th>
            <span className="sr-only">{t(common.actions)}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => {
          const [state, tone] = justificationState(row, operator);
          const figure = clsx("num", row.cancelledAt !== null && "line-through");
          return (
            <tr key={row.id}>
              <th scope="row" className="whitespace-nowrap">
                <Link href={(operator ? hourDeskHref : resultHref)(row.periodStart)} prefetch={false} className="link">
                  {formatDayPeriod(row.periodStart)}
                </Link>
                {row.afterTheFact && <span className="block text-xs font-normal text-muted">{t(m.afterTheFact)}</span>}
              </th>
              <td>
                <UnitLink code={row.unitCode} />
              </td>
              <td className={figure}>
                <DirectedEnergy signedTenths={row.signedTenths} />
              </td>
              <td className="num">
                {row.value?.worseOff && <Badge tone="warn">{t(m.worseOff)}</Badge>}{" "}
                {row.value && row.provisional && <Badge>{t(m.provisional)}</Badge>}{" "}
                <Figure value={row.value?.priceTenThousandths} scale={EXCEPTIONAL_PRICE} />
                <span className="block text-xs text-muted">{t(priceBasis(row))}</span>
              </td>
              <td className={figure}>
                <Figure signed value={row.value?.amountCents} scale={MONEY} />
              </td>
              <td>{t(causeNames[row.cause])}</td>
              <td>
                <Badge tone={tone}>{t(state)}</Badge>
              </td>
              <td>
                <div className="flex justify-end gap-1">
                  <LinkButton
                    small
                    href={exceptionalHref(row.periodStart)}
                    prefetch={false}
                    variant={operator && tone === "warn" ? "primary" : undefined}
                  >
                    {t(operator && tone === "warn" ? m.justify : m.seeReport)}
                  </LinkButton>
                  {operator && row.cancelledAt === null && (
                    <DialogButton small label={t(m.cancel)} title={t(m.cancelOf, { unit: row.unitCode })}>
                      <ActionForm
                        action={cancelExceptionalAction}
                        defaults={{ id: row.id }}
                        variant="danger"
                        submitLabel={t(m.confirmCancel)}
                      >
                        <TextField name="reason" label={t(common.reason)} hint={t(m.cancelHint)} required />
                      </ActionForm>
                    </DialogButton>
                  )}
                </div>
              </td>
            </tr>
          );
        })}
      </tbody>
    </Table>
  );
}
